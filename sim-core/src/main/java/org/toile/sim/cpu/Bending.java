package org.toile.sim.cpu;

import org.toile.sim.StepSettings;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.ClothModel;

/**
 * Hinge bending. With s = |D|² = 4 sin²(angle / 2), the squared angle is s + s²/12 + s³/90 to within 1.5% at a right
 * angle. The series is convex in the positions and stays finite on a collapsed triangle.
 *
 * <p>Yarns also rub on each other as cloth bends, which is why a real fold stays where it fell.
 */
final class Bending extends Stencils {
    /** Only stretch takes s beyond a full fold; the energy goes on linearly there. */
    static final double FULL_FOLD = 4;

    /** Below this rate of bending, friction between the yarns is viscous, 1/(m s). */
    static final double CREEP = 1;

    private final double[] stiffness;
    private final double[] span;
    /** For each hinge as the step begins: the direction in which D grows, and D along it. */
    private final double[] anchor;

    private double hysteresis;
    private double stick;

    Bending(ClothModel model) {
        count = model.hinges.count;
        vertices = model.hinges.vertices;
        weights = model.hinges.weights;
        stiffness = model.hinges.stiffness;
        span = model.hinges.span;
        derivatives = new double[STRIDE * count];
        anchor = new double[4 * count];
        index(model.vertexCount);
    }

    void begin(double[] x, StepSettings settings, Workers workers) {
        hysteresis = settings.hysteresis();
        stick = CREEP * settings.seconds();
        if (hysteresis > 0) {
            workers.sum(count, 1024, (from, to, worker) -> {
                for (int hinge = from; hinge < to; hinge++) {
                    anchor(x, hinge);
                }
                return 0;
            });
        }
    }

    /** D itself gives the direction, unless the hinge is too flat; then a triangle's normal does. */
    private void anchor(double[] x, int hinge) {
        double dx = combine(x, vertices, hinge, 0);
        double dy = combine(x, vertices, hinge, 1);
        double dz = combine(x, vertices, hinge, 2);
        double nx = dx, ny = dy, nz = dz;
        if (dx * dx + dy * dy + dz * dz < 0.01) {
            int a = 3 * vertices[4 * hinge], b = 3 * vertices[4 * hinge + 1], c = 3 * vertices[4 * hinge + 2];
            double ux = x[b] - x[a], uy = x[b + 1] - x[a + 1], uz = x[b + 2] - x[a + 2];
            double vx = x[c] - x[a], vy = x[c + 1] - x[a + 1], vz = x[c + 2] - x[a + 2];
            nx = uy * vz - uz * vy;
            ny = uz * vx - ux * vz;
            nz = ux * vy - uy * vx;
        }
        double scale = 1 / (Scalars.length(nx, ny, nz) + 1e-30);
        anchor[4 * hinge] = scale * nx;
        anchor[4 * hinge + 1] = scale * ny;
        anchor[4 * hinge + 2] = scale * nz;
        anchor[4 * hinge + 3] = scale * (nx * dx + ny * dy + nz * dz);
    }

    /** The work of Coulomb friction between the yarns as the hinge turns. */
    private double rub(int hinge, double dx, double dy, double dz, Detail detail) {
        int at = 4 * hinge;
        double nx = anchor[at], ny = anchor[at + 1], nz = anchor[at + 2];
        double turn = nx * dx + ny * dy + nz * dz - anchor[at + 3];
        double limit = 2 * stiffness[hinge] * hysteresis * span[hinge];
        double held = stick * span[hinge];
        double slip = Math.abs(turn);
        double k = limit / (slip > held ? slip : held);
        if (detail != Detail.ENERGY) {
            add(derivatives, STRIDE * hinge, k * turn, 0, slip > held && detail == Detail.EXACT ? 0 : k, nx, ny, nz);
        }
        return slip > held ? limit * (slip - held / 2) : k * turn * turn / 2;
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
            if (hysteresis > 0) {
                energy += rub(hinge, dx, dy, dz, detail);
            }
        }
        return energy;
    }
}
