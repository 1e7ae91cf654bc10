package org.toile.kernels.cuda;

import java.util.Arrays;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.StepSettings;
import org.toile.sim.model.Hinges;

/** Hinge bending. */
final class Bending implements Term {
    final Stencils stencils;
    final DeviceArray derivatives;

    private final Workspace gpu;
    private final DeviceArray stiffness;

    Bending(State state) {
        gpu = state.gpu;
        Hinges hinges = state.model.hinges;
        stencils = new Stencils(state);
        stencils.set(hinges.vertices, Arrays.copyOf(hinges.weights, 4 * hinges.count));
        stiffness = gpu.doubles().set(hinges.stiffness);
        derivatives = gpu.records(Stencils.DERIVATIVES).resize(hinges.count);
    }

    @Override
    public int count() {
        return stencils.count();
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        gpu.launch("bendingEvaluate", count(), evaluation, stencils, stiffness, derivatives);
    }
}
