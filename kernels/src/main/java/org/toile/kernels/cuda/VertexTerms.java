package org.toile.kernels.cuda;

import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Grid;

/** The terms that concern one vertex each: inertia, drag, weight, loads, and contact with the field and the floor. */
final class VertexTerms implements Term {
    final DeviceArray derivatives;
    final DeviceArray loads;
    final Struct surroundings;

    private final State state;
    private final Workspace gpu;
    private final Struct duringStep;

    VertexTerms(State state) {
        this.state = state;
        gpu = state.gpu;
        derivatives = perVertex(Stencils.DERIVATIVES);
        loads = perVertex(3);
        duringStep = Struct.of(perVertex(3), perVertex(4), perVertex(4));
        surroundings = Struct.of(upload(state.obstacle.field()), state.obstacle.floor(), perVertex(1), perVertex(1));
    }

    private DeviceArray perVertex(int doubles) {
        return gpu.records(doubles).resize(state.clothCount).clear();
    }

    private Struct upload(@Nullable DistanceField field) {
        Grid grid = field == null ? new Grid(0, 0, 0, 1, 0, 0, 0) : field.grid();
        DeviceArray values = gpu.array(Float.BYTES).set(field == null ? new float[0] : field.values());
        return Struct.of(values, grid.x(), grid.y(), grid.z(), grid.spacing(), grid.nx(), grid.ny(), grid.nz());
    }

    /** The {@code Settings} of state.cuh. */
    static Struct pack(StepSettings s) {
        Vector3dc wind = s.wind();
        return Struct.of(
                s.seconds(),
                s.gravity(),
                s.drag(),
                wind.x(),
                wind.y(),
                wind.z(),
                s.firmness(),
                s.grip(),
                s.creepSeconds());
    }

    void begin(StepSettings settings) {
        gpu.launch("vertexTermsBegin", count(), state, pack(settings), surroundings, loads, duringStep);
    }

    @Override
    public int count() {
        return state.clothCount;
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        gpu.launch(
                "vertexTermsEvaluate",
                count(),
                evaluation,
                state,
                pack(settings),
                surroundings,
                duringStep,
                derivatives);
    }

    /** Sets what the field and the floor do where the last step ended, given its {@link StepSettings#creepSeconds}. */
    void set(Reactions reactions, double seconds) {
        gpu.launch("vertexTermsReactions", count(), state, seconds, surroundings, duringStep, reactions);
    }
}
