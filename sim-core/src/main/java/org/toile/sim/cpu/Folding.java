package org.toile.sim.cpu;

import org.joml.Vector3d;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;

/**
 * Creases, by their signed dihedral angle. The Hessian is Gauss and Newton's, 2 k g gᵀ for the angle's gradient g: it
 * is exact at the rest angle, never indefinite, and lets a folded hinge turn freely as a whole.
 */
final class Folding {
    /** For each crease: g at its four vertices, then dE/dangle and d²E/dangle². */
    private static final int STRIDE = 14;

    final int count;

    private final int[] vertices;
    private final double[] data;
    private final double[] derivatives;
    final Incidence ofVertex;

    Folding(ClothModel model) {
        count = model.creases.count;
        vertices = model.creases.vertices;
        data = model.creases.data;
        derivatives = new double[STRIDE * count];
        ofVertex = Incidence.of(vertices, model.vertexCount);
    }

    double evaluate(double[] x, int from, int to, Detail detail) {
        double energy = 0;
        for (int crease = from; crease < to; crease++) {
            energy += crease(x, crease, detail);
        }
        return energy;
    }

    private double crease(double[] x, int crease, Detail detail) {
        Vector3d start = Vertices.get(x, vertices[4 * crease]);
        Vector3d edge = Vertices.get(x, vertices[4 * crease + 1]).sub(start);
        Vector3d first = Vertices.get(x, vertices[4 * crease + 2]).sub(start);
        Vector3d second = Vertices.get(x, vertices[4 * crease + 3]).sub(start);
        double squared = edge.lengthSquared() + 1e-30, length = Math.sqrt(squared);
        double firstFoot = first.dot(edge) / squared, secondFoot = second.dot(edge) / squared;
        // From here on, the two triangles' normals.
        edge.cross(first, first);
        second.cross(edge);
        double angle = Math.atan2(second.cross(first, start).dot(edge), length * first.dot(second));
        double rest = data[2 * crease], stiffness = data[2 * crease + 1];
        // A crease that is pressed a little past shut must not seem to be folded the other way.
        double excess = Math.IEEEremainder(angle - rest / 2, 2 * Math.PI) - rest / 2;
        if (detail != Detail.ENERGY) {
            first.mul(length / (first.lengthSquared() + 1e-30));
            second.mul(length / (second.lengthSquared() + 1e-30));
            int at = STRIDE * crease;
            for (int axis = 0; axis < 3; axis++) {
                double a = first.get(axis), b = second.get(axis);
                derivatives[at + axis] = (firstFoot - 1) * a + (secondFoot - 1) * b;
                derivatives[at + 3 + axis] = -firstFoot * a - secondFoot * b;
                derivatives[at + 6 + axis] = a;
                derivatives[at + 9 + axis] = b;
            }
            derivatives[at + 12] = 2 * stiffness * excess;
            derivatives[at + 13] = 2 * stiffness;
        }
        return stiffness * excess * excess;
    }

    /** Adds to one row of the gradient and of the matrix, given where each column of that row is in the values. */
    void gather(int row, double[] gradient, BlockMatrix matrix, int[] offset) {
        for (int i = ofVertex.start()[row]; i < ofVertex.start()[row + 1]; i++) {
            int crease = ofVertex.places()[i] / 4;
            int at = STRIDE * crease, own = at + 3 * (ofVertex.places()[i] % 4);
            for (int axis = 0; axis < 3; axis++) {
                gradient[3 * row + axis] += derivatives[at + 12] * derivatives[own + axis];
                double scale = derivatives[at + 13] * derivatives[own + axis];
                for (int k = 0; k < 12; k++) {
                    int column = vertices[4 * crease + k / 3], other = k % 3;
                    if (column == row && other >= axis) {
                        matrix.diagonal[6 * row + axis + other + (axis > 0 ? 1 : 0)] += scale * derivatives[at + k];
                    } else if (offset[column] >= 0) {
                        matrix.values[offset[column] + 3 * axis + other] += (float) (scale * derivatives[at + k]);
                    }
                }
            }
        }
    }
}
