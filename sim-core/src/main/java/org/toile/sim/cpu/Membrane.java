package org.toile.sim.cpu;

import org.toile.sim.model.ClothModel;

/**
 * In-plane energy. With U and V the images of the unit warp and weft, each thread has the strain |U| - 1 or |V| - 1
 * and the shear is U·V.
 *
 * <p>Threads are linear in tension until they have straightened. In compression they give way almost at once, as real cloth does by buckling at a
 * scale below the mesh; without that, stiff triangles lock and the cloth creases like paper.
 */
final class Membrane {
    /** For each triangle: dE/dU, dE/dV, the upper halves of d²E/dU² and d²E/dV², and d²E/dUdV. */
    static final int STRIDE = 27;
    /** The compressive tension at which threads give way, N/m. */
    static final double BUCKLING = 0.2;
    /** Their stiffness from there on, N/m: enough to make the mesh itself fold. */
    static final double COMPRESSION = 15;
    /** The strain at which threads have straightened. From there, tension is k (e + HARDENING (e - CRIMP)²). */
    static final double CRIMP = 0.12;

    static final double HARDENING = 6;

    /** Shear energy is G (s² / 2 + JAMMING s⁴): a weave jams as its threads close up. */
    static final double JAMMING = 2;

    final double[] derivatives;
    double firmness = 1;
    private final ClothModel model;

    Membrane(ClothModel model) {
        this.model = model;
        derivatives = new double[STRIDE * model.triangleCount];
    }

    double evaluate(double[] x, int from, int to, Detail detail) {
        double energy = 0;
        for (int t = from; t < to; t++) {
            energy += triangle(x, t, detail);
        }
        return energy;
    }

    private double triangle(double[] x, int t, Detail detail) {
        int[] triangles = model.topology.triangles;
        double[] shape = model.shape;
        int a = 3 * triangles[3 * t], b = 3 * triangles[3 * t + 1], c = 3 * triangles[3 * t + 2];
        double bx = x[b] - x[a], by = x[b + 1] - x[a + 1], bz = x[b + 2] - x[a + 2];
        double cx = x[c] - x[a], cy = x[c + 1] - x[a + 1], cz = x[c + 2] - x[a + 2];
        double bu = shape[6 * t + 2], bv = shape[6 * t + 3], cu = shape[6 * t + 4], cv = shape[6 * t + 5];
        double ux = bu * bx + cu * cx, uy = bu * by + cu * cy, uz = bu * bz + cu * cz;
        double vx = bv * bx + cv * cx, vy = bv * by + cv * cy, vz = bv * bz + cv * cz;
        double area = model.elastic[4 * t];
        double warp = model.elastic[4 * t + 1], weft = model.elastic[4 * t + 2];
        double rigidity = area * model.elastic[4 * t + 3];
        double lengthU = Math.sqrt(ux * ux + uy * uy + uz * uz + 1e-18);
        double lengthV = Math.sqrt(vx * vx + vy * vy + vz * vz + 1e-18);
        double shear = ux * vx + uy * vy + uz * vz;
        double squared = shear * shear;
        double energy = area * (threadEnergy(lengthU - 1, warp) + threadEnergy(lengthV - 1, weft))
                + rigidity * squared * (0.5 + JAMMING * squared);
        if (detail == Detail.ENERGY) {
            return energy;
        }
        double secantU = secant(lengthU - 1, warp), secantV = secant(lengthV - 1, weft);
        double suu = area * secantU * (lengthU - 1) / lengthU;
        double svv = area * secantV * (lengthV - 1) / lengthV;
        double suv = rigidity * shear * (1 + 4 * JAMMING * squared);
        double[] out = derivatives;
        int at = STRIDE * t;
        out[at] = suu * ux + suv * vx;
        out[at + 1] = suu * uy + suv * vy;
        out[at + 2] = suu * uz + suv * vz;
        out[at + 3] = svv * vx + suv * ux;
        out[at + 4] = svv * vy + suv * uy;
        out[at + 5] = svv * vz + suv * uz;
        double alongU;
        double alongV;
        if (detail == Detail.EXACT) {
            alongU = (area * tangent(lengthU - 1, warp) - suu) / (lengthU * lengthU);
            alongV = (area * tangent(lengthV - 1, weft) - svv) / (lengthV * lengthV);
        } else {
            // The secant stiffness keeps a slack thread from being thrown past taut in one iteration.
            alongU = (area * (lengthU > 1 ? tangent(lengthU - 1, warp) : secantU) - Math.max(suu, 0))
                    / (lengthU * lengthU);
            alongV = (area * (lengthV > 1 ? tangent(lengthV - 1, weft) : secantV) - Math.max(svv, 0))
                    / (lengthV * lengthV);
            // Drop the stress's negative eigenvalues.
            double mean = (suu + svv) / 2, half = (suu - svv) / 2;
            double radius = Math.sqrt(half * half + suv * suv);
            if (mean < radius) {
                double kept = mean + radius > 0 ? (mean + radius) / (2 * radius) : 0;
                suu = kept * (radius + half);
                svv = kept * (radius - half);
                suv *= kept;
            }
        }
        double k = rigidity * (1 + 12 * JAMMING * squared);
        twoOuterProducts(out, at + 6, suu, alongU, ux, uy, uz, k, vx, vy, vz);
        twoOuterProducts(out, at + 12, svv, alongV, vx, vy, vz, k, ux, uy, uz);
        out[at + 18] = k * vx * ux + suv;
        out[at + 19] = k * vx * uy;
        out[at + 20] = k * vx * uz;
        out[at + 21] = k * vy * ux;
        out[at + 22] = k * vy * uy + suv;
        out[at + 23] = k * vy * uz;
        out[at + 24] = k * vz * ux;
        out[at + 25] = k * vz * uy;
        out[at + 26] = k * vz * uz + suv;
        return energy;
    }

    /** Writes the upper half of s I + p aaᵀ + q bbᵀ. */
    private static void twoOuterProducts(
            double[] out,
            int at,
            double s,
            double p,
            double ax,
            double ay,
            double az,
            double q,
            double bx,
            double by,
            double bz) {
        out[at] = p * ax * ax + q * bx * bx + s;
        out[at + 1] = p * ax * ay + q * bx * by;
        out[at + 2] = p * ax * az + q * bx * bz;
        out[at + 3] = p * ay * ay + q * by * by + s;
        out[at + 4] = p * ay * az + q * by * bz;
        out[at + 5] = p * az * az + q * bz * bz + s;
    }

    private static double beyondCrimp(double strain) {
        return strain > CRIMP ? strain - CRIMP : 0;
    }

    private double slack(double stiffness) {
        return firmness * Math.min(COMPRESSION, stiffness / 2);
    }

    /** The strain over which a compressed thread goes from stiff to slack. */
    private double knee(double stiffness) {
        return firmness * BUCKLING / (stiffness - slack(stiffness));
    }

    private double threadEnergy(double strain, double stiffness) {
        if (strain >= 0) {
            double beyond = beyondCrimp(strain);
            return stiffness * (strain * strain / 2 + HARDENING / 3 * beyond * beyond * beyond);
        }
        double knee = knee(stiffness);
        return slack(stiffness) * strain * strain / 2
                + firmness * BUCKLING * (Math.sqrt(strain * strain + knee * knee) - knee);
    }

    /** Tension over strain. */
    private double secant(double strain, double stiffness) {
        if (strain >= 0) {
            return strain > CRIMP
                    ? stiffness * (1 + HARDENING * (strain - CRIMP) * (strain - CRIMP) / strain)
                    : stiffness;
        }
        double knee = knee(stiffness);
        return slack(stiffness) + firmness * BUCKLING / Math.sqrt(strain * strain + knee * knee);
    }

    private double tangent(double strain, double stiffness) {
        if (strain >= 0) {
            return stiffness * (1 + 2 * HARDENING * beyondCrimp(strain));
        }
        double knee = knee(stiffness);
        return slack(stiffness) + firmness * BUCKLING * knee * knee / Math.pow(strain * strain + knee * knee, 1.5);
    }
}
