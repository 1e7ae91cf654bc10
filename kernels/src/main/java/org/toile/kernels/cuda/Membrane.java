package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.sim.StepSettings;

/** In-plane energy. */
final class Membrane implements Term {
    final DeviceArray shape;
    final DeviceArray derivatives;

    private final State state;
    private final DeviceArray elastic;

    Membrane(State state) {
        this.state = state;
        shape = state.gpu.records(2).set(state.model.shape);
        elastic = state.gpu.records(4).set(state.model.elastic);
        derivatives = state.gpu.records(33).resize(count());
    }

    @Override
    public int count() {
        return state.model.triangleCount;
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        double firmness = settings.firmness();
        state.gpu.launch(
                "membraneEvaluate", count(), evaluation, state.triangles, shape, elastic, firmness, derivatives);
    }
}
