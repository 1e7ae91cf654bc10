package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** Moves pairs apart along their normals, all at once, keeping their momentum. */
final class Projection {
    private static final int SWEEPS_OF_ROUND = 8;

    private final State state;
    private final Stencils pairs;
    private final String kernels;
    private final DeviceArray shortfalls;
    private final DeviceArray demand;
    private final DeviceArray found;
    private final DeviceArray counts;

    /** The names of the kernels of a round are {@code kernels} with Find and with Part. */
    Projection(State state, Stencils pairs, String kernels, int rounds) {
        this.state = state;
        this.pairs = pairs;
        this.kernels = kernels;
        shortfalls = state.gpu.records(4);
        demand = state.gpu.doubles().resize(state.clothCount);
        found = state.gpu.ints();
        counts = state.gpu.ints().resize(rounds);
    }

    /**
     * Changes x, and marks the vertices that move in {@code changed}.
     *
     * @param measure what tells those kernels how far each pair still has to go
     */
    void part(DeviceArray x, DeviceArray changed, Struct measure) {
        int count = pairs.count();
        if (count == 0) {
            return;
        }
        Struct projection = Struct.of(
                pairs,
                x,
                state.mass,
                demand,
                shortfalls.resize(count),
                found.resize(count),
                counts.clear(),
                changed,
                SWEEPS_OF_ROUND);
        for (int round = 0; round < counts.size(); round++) {
            state.gpu.launch(kernels + "Find", count, projection, round, measure);
            state.gpu.launch(kernels + "Part", Workspace.BLOCK, projection, round, measure);
        }
    }
}
