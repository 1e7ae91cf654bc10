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
    /** For each copy: the shape derivatives of its second and third vertex, its area, and its three stiffnesses. */
    private static final int DATA = 8;
    /** The compressive tension at which threads give way, N/m. */
    static final double BUCKLING = 0.2;
    /** Their stiffness from there on, N/m: enough to make the mesh itself fold. */
    static final double COMPRESSION = 15;
    /** The strain at which threads have straightened. From there, tension is k (e + HARDENING (e - CRIMP)²). */
    static final double CRIMP = 0.12;

    static final double HARDENING = 6;

    /** Shear energy is G (s² / 2 + JAMMING s⁴): a weave jams as its threads close up. */
    static final double JAMMING = 2;

    double firmness = 1;

    private final Elements triangles;
    private final BlockMatrix matrix;
    private final double[] gradient;
    private final double[] data;

    Membrane(ClothModel model, Elements triangles, BlockMatrix matrix, double[] gradient) {
        this.triangles = triangles;
        this.matrix = matrix;
        this.gradient = gradient;
        data = new double[DATA * triangles.count];
        for (int t = 0; t < triangles.count; t++) {
            System.arraycopy(model.shape, 2 * triangles.places[3 * t + 1], data, DATA * t, 2);
            System.arraycopy(model.shape, 2 * triangles.places[3 * t + 2], data, DATA * t + 2, 2);
            System.arraycopy(model.elastic, triangles.places[3 * t] / 3 * 4, data, DATA * t + 4, 4);
        }
    }

    /** Returns a tile's energy, and if asked adds to its gradient and to its blocks off the diagonal. */
    double evaluate(double[] x, int tile, Detail detail) {
        int borrowed = triangles.firstBorrowed(tile),
                rowEnd = 3 * matrix.tiles.firstRow[tile + 1],
                row = 3 * matrix.tiles.firstRow[tile];
        double energy = 0;
        for (int t = triangles.first(tile), end = detail == Detail.ENERGY ? borrowed : triangles.first(tile + 1);
                t < end;
                t++) {
            double own = triangle(x, t, detail, row, rowEnd);
            energy += t < borrowed ? own : 0;
        }
        return energy;
    }

    private double triangle(double[] x, int t, Detail detail, int from, int to) {
        int[] corners = triangles.vertices;
        int c = 3 * corners[3 * t + 2], a = 3 * corners[3 * t], b = 3 * corners[3 * t + 1], at = DATA * t;
        double bz = x[b + 2] - x[a + 2], bx = x[b] - x[a], by = x[b + 1] - x[a + 1];
        double cz = x[c + 2] - x[a + 2], cx = x[c] - x[a], cy = x[c + 1] - x[a + 1];
        double rigidity = data[at + 7] * data[at + 4], area = data[at + 4], warp = data[at + 5], weft = data[at + 6];
        double bu = data[at], bv = data[at + 1], cu = data[at + 2], cv = data[at + 3];
        double ux = bu * bx + cu * cx, uy = bu * by + cu * cy, uz = bu * bz + cu * cz;
        double vx = bv * bx + cv * cx, vy = bv * by + cv * cy, vz = bv * bz + cv * cz;
        double lengthU = Math.sqrt(ux * ux + uy * uy + uz * uz + 1e-18);
        double lengthV = Math.sqrt(vx * vx + vy * vy + vz * vz + 1e-18);
        double shear = ux * vx + uy * vy + uz * vz;
        double squared = shear * shear;
        // One formula serves both sides of no strain, since a branch on its sign would be a coin toss.
        double tautU = positive(lengthU - 1), slackU = lengthU - 1 - tautU, beyondU = positive(tautU - CRIMP);
        double tautV = positive(lengthV - 1), slackV = lengthV - 1 - tautV, beyondV = positive(tautV - CRIMP);
        double softU = slack(warp), softV = slack(weft), buckling = firmness * BUCKLING;
        // The strain over which a compressed thread goes from stiff to slack.
        double kneeU = buckling / (warp - softU), kneeV = buckling / (weft - softV);
        double roundU = Math.sqrt(slackU * slackU + kneeU * kneeU), roundV = Math.sqrt(slackV * slackV + kneeV * kneeV);
        double energy = area
                        * (tension(tautU, beyondU, warp)
                                + tension(tautV, beyondV, weft)
                                + (softU * slackU * slackU + softV * slackV * slackV) / 2
                                + buckling * (roundU - kneeU + (roundV - kneeV)))
                + rigidity * squared * (0.5 + JAMMING * squared);
        if (detail == Detail.ENERGY) {
            return energy;
        }

        // Tension over strain, before hardening. In tension it is the thread's stiffness.
        double secantU = softU + buckling / roundU, secantV = softV + buckling / roundV;
        double perU = 1 / lengthU, perV = 1 / lengthV;
        double suu = area * (secantU * (lengthU - 1) + warp * HARDENING * beyondU * beyondU) * perU;
        double svv = area * (secantV * (lengthV - 1) + weft * HARDENING * beyondV * beyondV) * perV;
        double suv = rigidity * shear * (1 + 4 * JAMMING * squared);
        double px = suu * ux + suv * vx, py = suu * uy + suv * vy, pz = suu * uz + suv * vz;
        double qx = svv * vx + suv * ux, qy = svv * vy + suv * uy, qz = svv * vz + suv * uz;
        double au = -bu - cu, av = -bv - cv;
        pull(a, au * px + av * qx, au * py + av * qy, au * pz + av * qz);
        if (b >= from && b < to) {
            pull(b, bu * px + bv * qx, bu * py + bv * qy, bu * pz + bv * qz);
        }
        if (c >= from && c < to) {
            pull(c, cu * px + cv * qx, cu * py + cv * qy, cu * pz + cv * qz);
        }
        // The secant stiffness keeps a slack thread from being thrown past taut in one iteration.
        double alongU = (area * (secantU + 2 * HARDENING * warp * beyondU) - positive(suu)) * perU * perU;
        double alongV = (area * (secantV + 2 * HARDENING * weft * beyondV) - positive(svv)) * perV * perV;
        if (detail == Detail.EXACT) {
            alongU += (positive(-suu) - area * buckling * slackU * slackU / Math.pow(roundU, 3)) * perU * perU;
            alongV += (positive(-svv) - area * buckling * slackV * slackV / Math.pow(roundV, 3)) * perV * perV;
        } else {
            // Drop the stress's negative eigenvalues.
            double mean = (suu + svv) / 2, half = (suu - svv) / 2;
            double radius = Math.sqrt(half * half + suv * suv);
            double high = positive(mean + radius),
                    low = positive(mean - radius),
                    kept = (high - low) / (2 * radius + 1e-300);
            suu = (high + low) / 2 + kept * half;
            svv = (high + low) / 2 - kept * half;
            suv *= kept;
        }
        double k = rigidity * (1 + 12 * JAMMING * squared);
        // With shapes r and s, a block is rᵀSs I + alongU r₀s₀ UUᵀ + alongV r₁s₁ VVᵀ + k (r₁U + r₀V)(s₁U + s₀V)ᵀ.
        for (int pair = 0; pair < 3; pair++) {
            double ru = pair < 2 ? au : bu, rv = pair < 2 ? av : bv, su = pair < 1 ? bu : cu, sv = pair < 1 ? bv : cv;
            double uu = ru * su, uv = ru * sv, vu = rv * su, vv = rv * sv;
            addBlock(
                    matrix.values,
                    triangles.blocks[3 * t + pair],
                    (float) (suu * uu + suv * (uv + vu) + svv * vv),
                    (float) (alongU * uu + k * vv),
                    (float) (k * vu),
                    (float) (k * uv),
                    (float) (alongV * vv + k * uu),
                    (float) ux,
                    (float) uy,
                    (float) uz,
                    (float) vx,
                    (float) vy,
                    (float) vz);
        }
        return energy;
    }

    private void pull(int at, double x, double y, double z) {
        gradient[at + 2] += z;
        gradient[at] += x;
        gradient[at + 1] += y;
    }

    /** Adds even I + uu UUᵀ + uv UVᵀ + vu VUᵀ + vv VVᵀ. */
    private static void addBlock(
            float[] a,
            int at,
            float even,
            float uu,
            float uv,
            float vu,
            float vv,
            float ux,
            float uy,
            float uz,
            float vx,
            float vy,
            float vz) {
        float px = uu * ux + uv * vx, py = uu * uy + uv * vy, pz = uu * uz + uv * vz;
        float qx = vu * ux + vv * vx, qy = vu * uy + vv * vy, qz = vu * uz + vv * vz;
        a[at + 8] += uz * pz + vz * qz + even;
        a[at] += ux * px + vx * qx + even;
        a[at + 1] += ux * py + vx * qy;
        a[at + 2] += ux * pz + vx * qz;
        a[at + 3] += uy * px + vy * qx;
        a[at + 4] += uy * py + vy * qy + even;
        a[at + 5] += uy * pz + vy * qz;
        a[at + 6] += uz * px + vz * qx;
        a[at + 7] += uz * py + vz * qy;
    }

    private static double positive(double value) {
        return (value + Math.abs(value)) / 2;
    }

    private static double tension(double strain, double beyondCrimp, double stiffness) {
        return stiffness * (strain * strain / 2 + HARDENING / 3 * beyondCrimp * beyondCrimp * beyondCrimp);
    }

    private double slack(double stiffness) {
        return firmness * (stiffness < 2 * COMPRESSION ? stiffness / 2 : COMPRESSION);
    }
}
