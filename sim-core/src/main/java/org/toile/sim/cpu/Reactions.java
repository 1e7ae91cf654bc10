package org.toile.sim.cpu;

/** What the obstacle does to each vertex, summed over its field, its floor and its triangles. */
final class Reactions {
    /** Normal force plus friction, three numbers a vertex, N. */
    final double[] force;
    /** The sizes of the normal forces, without the floor's, N. */
    final double[] pressing;

    Reactions(int vertexCount) {
        force = new double[3 * vertexCount];
        pressing = new double[vertexCount];
    }

    /** Adds a vertex's share of a term whose derivatives are laid out as in {@link Stencils}. */
    void add(int vertex, double weight, double[] derivatives, double normalForce) {
        for (int axis = 0; axis < 3; axis++) {
            force[3 * vertex + axis] -= weight * derivatives[axis];
        }
        pressing[vertex] += Math.abs(weight) * normalForce;
    }
}
