package org.toile.kernels.cuda;

import java.util.Arrays;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.StepSettings;
import org.toile.sim.model.Hinges;

/** Hinge bending, with friction between the yarns. */
final class Bending implements Term {
    final Stencils stencils;
    final DeviceArray derivatives;

    private final Workspace gpu;
    private final DeviceArray stiffness;
    private final DeviceArray span;
    private final DeviceArray anchors;

    Bending(State state) {
        gpu = state.gpu;
        Hinges hinges = state.model.hinges;
        stencils = new Stencils(state);
        stencils.set(hinges.vertices, Arrays.copyOf(hinges.weights, 4 * hinges.count));
        stiffness = gpu.doubles().set(hinges.stiffness);
        derivatives = gpu.records(Stencils.DERIVATIVES).resize(hinges.count);
        span = gpu.doubles().set(hinges.span);
        anchors = gpu.records(4).resize(hinges.count);
    }

    void begin(DeviceArray x, StepSettings settings) {
        if (settings.hysteresis() > 0) {
            gpu.launch("bendingAnchor", count(), stencils, x, anchors);
        }
    }

    @Override
    public int count() {
        return stencils.count();
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        gpu.launch(
                "bendingEvaluate",
                count(),
                evaluation,
                stencils,
                stiffness,
                span,
                anchors,
                settings.hysteresis(),
                settings.creepSeconds(),
                derivatives);
    }
}
