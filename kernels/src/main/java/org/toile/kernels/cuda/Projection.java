package org.toile.kernels.cuda;

import java.util.function.Consumer;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;

/** Moves pairs apart along their normals, all at once, keeping their momentum. */
final class Projection {
    private final State state;
    private final Stencils pairs;
    private final DeviceArray shortfalls;
    private final DeviceArray demand;
    private final DeviceArray busy;

    Projection(State state, Stencils pairs, int sweeps) {
        this.state = state;
        this.pairs = pairs;
        shortfalls = state.gpu.records(4);
        demand = state.gpu.doubles().resize(state.clothCount);
        busy = state.gpu.flags().resize(sweeps);
    }

    /**
     * Changes x, and marks the vertices that move in {@code changed}.
     *
     * @param measure launches the kernel that records in a {@code Pass} how far each pair still has to go
     */
    void part(DeviceArray x, DeviceArray changed, Consumer<Struct> measure) {
        shortfalls.resize(pairs.count());
        busy.clear();
        for (int sweep = 0; sweep < busy.size() && pairs.count() > 0; sweep++) {
            Struct pass = Struct.of(shortfalls, busy, sweep);
            measure.accept(pass);
            state.gpu.launch("projectionShare", state.clothCount, pairs, pass, state.mass, demand);
            state.gpu.launch("projectionPush", state.clothCount, pairs, pass, state.mass, demand, x, changed);
        }
    }
}
