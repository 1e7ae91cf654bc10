package org.toile.sim.cpu;

import org.toile.sim.model.ClothModel;

/**
 * Hinge bending. With s = |D|² = 4 sin²(angle / 2), the squared angle is s + s²/12 + s³/90 to within 1.5% at a right
 * angle. The series is convex in the positions and stays finite on a collapsed triangle.
 */
final class Bending extends Stencils {
    /** Only stretch takes s beyond a full fold; the energy goes on linearly there. */
    private static final double FULL_FOLD = 4;

    private final double[] stiffness;

    Bending(ClothModel model) {
        count = model.hinges.count;
        vertices = model.hinges.vertices;
        weights = model.hinges.weights;
        stiffness = model.hinges.stiffness;
        derivatives = new double[STRIDE * count];
        index(model.vertexCount);
    }

    @Override
    double evaluate(double[] x, int from, int to, Detail detail) {
        double energy = 0;
        for (int hinge = from; hinge < to; hinge++) {
            double dx = combine(x, vertices, hinge, 0);
            double dy = combine(x, vertices, hinge, 1);
            double dz = combine(x, vertices, hinge, 2);
            double whole = dx * dx + dy * dy + dz * dz;
            double s = whole < FULL_FOLD ? whole : FULL_FOLD;
            double k = stiffness[hinge];
            double slope = k * (1 + s * (1.0 / 6 + s * (1.0 / 30)));
            energy += k * s * (1 + s * (1.0 / 12 + s * (1.0 / 90))) + slope * (whole - s);
            if (detail != Detail.ENERGY) {
                double curve = whole < FULL_FOLD ? k * (1.0 / 6 + s * (1.0 / 15)) : 0;
                clearDerivatives(hinge);
                add(derivatives, STRIDE * hinge, 2 * slope, 2 * slope, 4 * curve, dx, dy, dz);
            }
        }
        return energy;
    }
}
