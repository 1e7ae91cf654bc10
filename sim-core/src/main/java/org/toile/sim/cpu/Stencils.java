package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.geometry.Incidence;

/**
 * Energy terms that each depend on one weighted sum r of four vertices. A term adds w[i] dE/dr to vertex i's gradient
 * and w[i] w[j] d²E/dr² to block (i, j), so contacts and ties assemble the same way.
 */
abstract class Stencils {
    /** For each term: dE/dr, then the upper half of d²E/dr². */
    static final int STRIDE = 9;

    int count;
    /** Four for each term; negative where there is no vertex that the solver may move. */
    int[] vertices = new int[0];

    double[] weights = new double[0];
    double[] derivatives = new double[0];
    Incidence ofVertex = Incidence.of(vertices, 0);

    /** Returns the energy of a range of terms, and writes their derivatives if asked. */
    abstract double evaluate(double[] x, int from, int to, Detail detail);

    /** Makes room for the given number of terms; returns whether the arrays grew. */
    final boolean resize(int terms) {
        count = terms;
        if (4 * terms <= vertices.length) {
            return false;
        }
        int room = terms + terms / 4;
        vertices = new int[4 * room];
        weights = new double[4 * room];
        derivatives = new double[STRIDE * room];
        return true;
    }

    final void index(int vertexCount) {
        ofVertex = Incidence.of(vertices, 4 * count, vertexCount);
    }

    final void clearDerivatives(int term) {
        Arrays.fill(derivatives, STRIDE * term, STRIDE * term + STRIDE, 0);
    }

    /** Adds the force {@code pull} d to the gradient at {@code at}, and {@code even} I + {@code along} ddᵀ after it. */
    static void add(double[] out, int at, double pull, double even, double along, double x, double y, double z) {
        out[at] += pull * x;
        out[at + 1] += pull * y;
        out[at + 2] += pull * z;
        out[at + 3] += even + along * x * x;
        out[at + 4] += along * x * y;
        out[at + 5] += along * x * z;
        out[at + 6] += even + along * y * y;
        out[at + 7] += along * y * z;
        out[at + 8] += even + along * z * z;
    }

    /** One coordinate of a term's weighted sum over the given vertices. */
    final double combine(double[] x, int[] of, int term, int axis) {
        int at = 4 * term;
        return weights[at] * x[3 * of[at] + axis]
                + weights[at + 1] * x[3 * of[at + 1] + axis]
                + weights[at + 2] * x[3 * of[at + 2] + axis]
                + weights[at + 3] * x[3 * of[at + 3] + axis];
    }
}
