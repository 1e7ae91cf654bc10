package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;

/** Terms that each depend on one weighted sum of four vertices. */
final class Stencils implements Struct {
    /** The doubles of a gradient and its Hessian. */
    static final int DERIVATIVES = 12;

    /** Four for each term, naming the obstacle's vertices too. */
    final DeviceArray points;
    /** The same, but negative where the solver has nothing to move. */
    final DeviceArray vertices;

    final DeviceArray weights;

    private final Sorter sorter;
    private final DeviceArray start;
    private final DeviceArray places;

    Stencils(State state) {
        sorter = state.sorter;
        points = state.gpu.ints();
        vertices = state.gpu.ints();
        weights = state.gpu.doubles();
        start = state.gpu.ints();
        places = state.gpu.ints();
        index();
    }

    int count() {
        return vertices.size() / 4;
    }

    /** Makes room for a kernel to write the terms, after which they have to be indexed. */
    void resize(int terms) {
        points.resize(4 * terms);
        vertices.resize(4 * terms);
        weights.resize(4 * terms);
    }

    /** Uploads terms on the cloth alone. An unused place has a negative vertex and no weight. */
    void set(int[] givenVertices, double[] givenWeights) {
        points.set(Arrays.stream(givenVertices).map(v -> Math.max(0, v)).toArray());
        vertices.set(givenVertices);
        weights.set(givenWeights);
        index();
    }

    void index() {
        sorter.index(vertices, start, places);
    }

    @Override
    public List<Object> fields() {
        return List.of(points, vertices, weights, start, places);
    }
}
