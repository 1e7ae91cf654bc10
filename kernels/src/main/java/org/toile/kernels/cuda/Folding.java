package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.StepSettings;
import org.toile.sim.model.Creases;

/** Creases, by their signed dihedral angle. */
final class Folding implements Term {
    /** The doubles of an angle's gradient, and of the energy's slope and curvature. */
    private static final int DERIVATIVES = 14;

    final Stencils stencils;
    final DeviceArray derivatives;

    private final Workspace gpu;
    private final DeviceArray data;

    Folding(State state) {
        gpu = state.gpu;
        Creases creases = state.model.creases;
        stencils = new Stencils(state);
        stencils.set(creases.vertices, new double[0]);
        data = gpu.records(2).set(creases.data);
        derivatives = gpu.records(DERIVATIVES).resize(creases.count);
    }

    @Override
    public int count() {
        return stencils.count();
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        gpu.launch("foldingEvaluate", count(), evaluation, stencils, data, derivatives);
    }
}
