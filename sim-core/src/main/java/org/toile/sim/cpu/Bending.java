package org.toile.sim.cpu;

import org.toile.sim.StepSettings;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.model.Hinges;

/**
 * Hinge bending. With s = |D|² = 4 sin²(angle / 2), the squared angle is s + s²/12 + s³/90 to within 1.5% at a right
 * angle. The series is convex in the positions and stays finite on a collapsed triangle.
 *
 * <p>Yarns also rub on each other as cloth bends, which is why a real fold stays where it fell.
 */
final class Bending {
    /** Only stretch takes s beyond a full fold; the energy goes on linearly there. */
    static final double FULL_FOLD = 4;

    /** Below this rate of bending, friction between the yarns is viscous, 1/(m s). */
    static final double CREEP = 1;

    /** For each copy: its four weights, its stiffness and its span. */
    private static final int DATA = 6;

    private final Elements hinges;
    private final BlockMatrix matrix;
    private final double[] gradient;
    private final double[] data;

    /** In the order that gives each hinge its edge and its first triangle. */
    private final int[] given;
    /** For each hinge as the step begins: the direction in which D grows, and D along it. */
    private final double[] anchor;

    private double hysteresis;
    private double stick;

    Bending(Hinges model, Elements hinges, BlockMatrix matrix, double[] gradient) {
        this.hinges = hinges;
        this.matrix = matrix;
        this.gradient = gradient;
        given = model.vertices;
        data = new double[DATA * hinges.count];
        anchor = new double[4 * hinges.count];
        for (int hinge = 0; hinge < hinges.count; hinge++) {
            for (int k = 0; k < 4; k++) {
                data[DATA * hinge + k] = model.weights[hinges.places[4 * hinge + k]];
            }
            data[DATA * hinge + 4] = model.stiffness[hinges.places[4 * hinge] / 4];
            data[DATA * hinge + 5] = model.span[hinges.places[4 * hinge] / 4];
        }
    }

    void begin(double[] x, StepSettings settings, Workers workers) {
        hysteresis = settings.hysteresis();
        stick = CREEP * settings.creepSeconds();
        if (hysteresis > 0) {
            workers.run(matrix.tiles.count, (tile, worker) -> {
                for (int hinge = hinges.first(tile); hinge < hinges.first(tile + 1); hinge++) {
                    anchor(x, hinge);
                }
            });
        }
    }

    /** One coordinate of D. */
    private double combine(double[] x, int hinge, int axis) {
        int[] of = hinges.vertices;
        int at = DATA * hinge;
        return data[at + 3] * x[3 * of[4 * hinge + 3] + axis]
                + data[at] * x[3 * of[4 * hinge] + axis]
                + (data[at + 1] * x[3 * of[4 * hinge + 1] + axis] + data[at + 2] * x[3 * of[4 * hinge + 2] + axis]);
    }

    /** D itself gives the direction, unless the hinge is too flat; then a triangle's normal does. */
    private void anchor(double[] x, int hinge) {
        double dz = combine(x, hinge, 2), dx = combine(x, hinge, 0), dy = combine(x, hinge, 1);
        double nx = dx, ny = dy, nz = dz;
        if (dx * dx + dy * dy + dz * dz < 0.01) {
            int first = hinges.places[4 * hinge] & -4;
            int a = 3 * given[first], b = 3 * given[first + 1], c = 3 * given[first + 2];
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

    /** Returns a tile's energy, and if asked adds to its gradient and to its blocks off the diagonal. */
    double evaluate(double[] x, int tile, Detail detail) {
        int borrowed = hinges.firstBorrowed(tile),
                from = matrix.tiles.firstRow[tile],
                to = matrix.tiles.firstRow[tile + 1];
        double energy = 0;
        for (int hinge = hinges.first(tile), end = detail == Detail.ENERGY ? borrowed : hinges.first(tile + 1);
                hinge < end;
                hinge++) {
            double own = hinge(x, hinge, detail, from, to);
            energy += hinge < borrowed ? own : 0;
        }
        return energy;
    }

    private double hinge(double[] x, int hinge, Detail detail, int from, int to) {
        double span = data[DATA * hinge + 5], k = data[DATA * hinge + 4];
        double dz = combine(x, hinge, 2), dx = combine(x, hinge, 0), dy = combine(x, hinge, 1);
        double whole = dx * dx + dy * dy + dz * dz;
        double s = whole < FULL_FOLD ? whole : FULL_FOLD;
        double slope = k * (1 + s * (1.0 / 6 + s * (1.0 / 30)));
        double energy = k * s * (1 + s * (1.0 / 12 + s * (1.0 / 90))) + slope * (whole - s);
        double nx = 0, ny = 0, nz = 0, moment = 0, grip = 0;
        if (hysteresis > 0) {
            // Coulomb friction between the yarns, which is a spring up to the turn that it holds.
            nz = anchor[4 * hinge + 2];
            nx = anchor[4 * hinge];
            ny = anchor[4 * hinge + 1];
            double turn = nx * dx + ny * dy + nz * dz - anchor[4 * hinge + 3];
            double held = stick * span, slip = Math.max(Math.abs(turn), held);
            grip = 2 * k * hysteresis * span / slip;
            moment = grip * turn;
            energy += grip * (turn * turn + (slip - held) * slip) / 2;
            grip = detail == Detail.EXACT && slip > held ? 0 : grip;
        }
        if (detail != Detail.ENERGY) {
            double even = 2 * slope, along = whole < FULL_FOLD ? k * (4.0 / 6 + s * (4.0 / 15)) : 0;
            pull(hinge, from, to, even * dx + moment * nx, even * dy + moment * ny, even * dz + moment * nz);
            double ax = along * dx, ay = along * dy, gx = grip * nx, gy = grip * ny;
            stiffen(
                    hinge,
                    (float) (even + ax * dx + gx * nx),
                    (float) (ax * dy + gx * ny),
                    (float) (ax * dz + gx * nz),
                    (float) (even + ay * dy + gy * ny),
                    (float) (ay * dz + gy * nz),
                    (float) (even + along * dz * dz + grip * nz * nz));
        }
        return energy;
    }

    private void pull(int hinge, int from, int to, double x, double y, double z) {
        for (int k = 0; k < 4; k++) {
            int vertex = hinges.vertices[4 * hinge + k];
            if (vertex >= from && vertex < to) {
                double weight = data[DATA * hinge + k];
                gradient[3 * vertex + 2] += weight * z;
                gradient[3 * vertex] += weight * x;
                gradient[3 * vertex + 1] += weight * y;
            }
        }
    }

    private void stiffen(int hinge, float xx, float xy, float xz, float yy, float yz, float zz) {
        float[] a = matrix.values;
        int[] blocks = hinges.blocks;
        int at = 6 * hinge;
        float w3 = (float) data[DATA * hinge + 3], w0 = (float) data[DATA * hinge];
        float w1 = (float) data[DATA * hinge + 1], w2 = (float) data[DATA * hinge + 2];
        BlockMatrix.addSymmetric(a, blocks[at + 5], w2 * w3, xx, xy, xz, yy, yz, zz);
        BlockMatrix.addSymmetric(a, blocks[at], w0 * w1, xx, xy, xz, yy, yz, zz);
        BlockMatrix.addSymmetric(a, blocks[at + 1], w0 * w2, xx, xy, xz, yy, yz, zz);
        BlockMatrix.addSymmetric(a, blocks[at + 2], w0 * w3, xx, xy, xz, yy, yz, zz);
        BlockMatrix.addSymmetric(a, blocks[at + 3], w1 * w2, xx, xy, xz, yy, yz, zz);
        BlockMatrix.addSymmetric(a, blocks[at + 4], w1 * w3, xx, xy, xz, yy, yz, zz);
    }
}
