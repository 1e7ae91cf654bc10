package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;

/** The impacts of one step so far, each with its weights, its normal and how far apart it should end. */
final class Impacts {
    /** These make four times the CPU's sweeps, since a sweep here does not see its own corrections. */
    private static final int ROUNDS = 4;

    final Stencils stencils;
    final DeviceArray goals;

    private final State state;
    private final Projection projection;

    Impacts(State state) {
        this.state = state;
        stencils = new Stencils(state);
        goals = state.gpu.records(4);
        projection = new Projection(state, stencils, "projection", ROUNDS);
    }

    void clear() {
        stencils.resize(0);
    }

    void add(DeviceArray pairs) {
        int first = stencils.count();
        stencils.resize(first + pairs.size());
        goals.resize(stencils.count());
        state.gpu.launch("detectionDescribe", pairs.size(), state, pairs, first, stencils, goals);
        stencils.index();
    }

    /** Moves {@code state.end} by inelastic projection, and marks the vertices whose pairs need testing again. */
    void project(DeviceArray changed) {
        int count = stencils.count();
        projection.part(state.end, changed, Struct.of(stencils, goals));
        state.gpu.launch("detectionMarkImpacts", count, stencils, changed);
    }
}
