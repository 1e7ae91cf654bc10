package org.toile.kernels.cuda;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;

/** Stitches, elastic, pins and supports. */
final class Ties implements Term {
    /** For each tie: its target, direction, stiffness and slack. */
    private static final int DATA = 8;

    final Stencils stencils;
    final DeviceArray derivatives;

    private final State state;
    private final DeviceArray data;

    Ties(State state) {
        this.state = state;
        stencils = new Stencils(state);
        data = state.gpu.records(DATA);
        derivatives = state.gpu.records(Stencils.DERIVATIVES);
    }

    void set(List<Tie> ties) {
        int[] vertices = new int[4 * ties.size()];
        double[] weights = new double[vertices.length];
        DoubleBuffer numbers = DoubleBuffer.allocate(DATA * ties.size());
        Arrays.fill(vertices, -1);
        int at = 0;
        for (Tie tie : ties) {
            for (int k = 0; k < tie.vertices().length; k++) {
                vertices[at + k] = state.model.solverVertex[tie.vertices()[k]];
                weights[at + k] = tie.weights()[k];
            }
            at += 4;
            for (Vector3dc v : List.of(tie.target(), Objects.requireNonNullElseGet(tie.direction(), Vector3d::new))) {
                numbers.put(v.x()).put(v.y()).put(v.z());
            }
            numbers.put(tie.stiffness()).put(tie.slack());
        }
        stencils.set(vertices, weights);
        data.set(numbers.array());
        derivatives.resize(ties.size());
    }

    @Override
    public int count() {
        return stencils.count();
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        state.gpu.launch("tiesEvaluate", count(), evaluation, stencils, data, derivatives);
    }
}
