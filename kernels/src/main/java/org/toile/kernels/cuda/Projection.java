package org.toile.kernels.cuda;

import java.util.function.Consumer;
import org.toile.kernels.driver.DeviceArray;

/** Moves pairs apart along their normals, all at once, keeping their momentum. */
final class Projection {
    private final State state;
    private final Stencils pairs;
    private final DeviceArray shortfalls;
    private final DeviceArray demand;

    Projection(State state, Stencils pairs) {
        this.state = state;
        this.pairs = pairs;
        shortfalls = state.gpu.records(4);
        demand = state.gpu.doubles().resize(state.clothCount);
    }

    /**
     * Changes x, and marks the vertices that move in {@code changed}.
     *
     * @param measure launches the kernel that writes how far each pair still has to go
     */
    void part(DeviceArray x, DeviceArray changed, int sweeps, Consumer<DeviceArray> measure) {
        shortfalls.resize(pairs.count());
        for (int sweep = 0; sweep < sweeps && pairs.count() > 0; sweep++) {
            measure.accept(shortfalls);
            state.gpu.launch("projectionShare", state.clothCount, pairs, shortfalls, state.mass, demand);
            state.gpu.launch("projectionPush", state.clothCount, pairs, shortfalls, state.mass, demand, x, changed);
        }
    }
}
