package org.toile.sim.geometry;

/**
 * The closest points of a vertex and a face, or of two edges. Either pair has four vertices, and the vector between
 * the points is their weighted sum: the first feature's weights add to 1, the second's to -1.
 *
 * <p>An instance holds the last result, so each thread needs its own.
 */
public final class ClosestPoints {
    public final double[] weights = new double[4];
    /** From the second feature's point to the first's. */
    public double x;

    public double y;
    public double z;
    /** Whether both points lie inside their features, so that the vector is normal to both. */
    public boolean interior;

    /** Returns the distance between edges ab and cd if {@code edges}, else between vertex a and face bcd. */
    public double measure(double[] positions, boolean edges, int a, int b, int c, int d) {
        return Math.sqrt(
                edges
                        ? edgeEdge(positions, 3 * a, 3 * b, 3 * c, 3 * d)
                        : vertexFace(positions[3 * a], positions[3 * a + 1], positions[3 * a + 2], positions, b, c, d));
    }

    /** Returns the squared distance from a point to the face with the given vertices. */
    public double vertexFace(double px, double py, double pz, double[] p, int first, int second, int third) {
        int a = 3 * first;
        int b = 3 * second;
        int c = 3 * third;
        double ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
        double vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
        double rx = px - p[a], ry = py - p[a + 1], rz = pz - p[a + 2];
        double uu = ux * ux + uy * uy + uz * uz;
        double uv = ux * vx + uy * vy + uz * vz;
        double vv = vx * vx + vy * vy + vz * vz;
        double ur = ux * rx + uy * ry + uz * rz;
        double vr = vx * rx + vy * ry + vz * rz;
        double determinant = uu * vv - uv * uv;
        double s = vv * ur - uv * vr;
        double t = uu * vr - uv * ur;
        interior = s >= 0 && t >= 0 && s + t <= determinant && determinant > 1e-14 * uu * vv;
        if (interior) {
            s /= determinant;
            t /= determinant;
        } else {
            // The nearest of the three sides; each score is the squared distance less |r|².
            double onU = ratio(ur, uu);
            double onV = ratio(vr, vv);
            double ww = uu - 2 * uv + vv;
            double wr = vr - ur - uv + uu;
            double onW = ratio(wr, ww);
            double scoreU = onU * (onU * uu - 2 * ur);
            double scoreV = onV * (onV * vv - 2 * vr);
            double scoreW = uu - 2 * ur + onW * (onW * ww - 2 * wr);
            if (scoreW < scoreU && scoreW < scoreV) {
                s = 1 - onW;
                t = onW;
            } else {
                s = scoreU <= scoreV ? onU : 0;
                t = scoreU <= scoreV ? 0 : onV;
            }
        }
        weights[0] = 1;
        weights[1] = s + t - 1;
        weights[2] = -s;
        weights[3] = -t;
        x = rx - s * ux - t * vx;
        y = ry - s * uy - t * vy;
        z = rz - s * uz - t * vz;
        return x * x + y * y + z * z;
    }

    private double edgeEdge(double[] p, int a, int b, int c, int d) {
        double ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
        double vx = p[d] - p[c], vy = p[d + 1] - p[c + 1], vz = p[d + 2] - p[c + 2];
        double rx = p[a] - p[c], ry = p[a + 1] - p[c + 1], rz = p[a + 2] - p[c + 2];
        double uu = ux * ux + uy * uy + uz * uz;
        double uv = ux * vx + uy * vy + uz * vz;
        double vv = vx * vx + vy * vy + vz * vz;
        double ur = ux * rx + uy * ry + uz * rz;
        double vr = vx * rx + vy * ry + vz * rz;
        double s = ratio(uv * vr - vv * ur, uu * vv - uv * uv);
        double t = ratio(uv * s + vr, vv);
        s = ratio(uv * t - ur, uu);
        interior = s > 0 && s < 1 && t > 0 && t < 1;
        weights[0] = 1 - s;
        weights[1] = s;
        weights[2] = t - 1;
        weights[3] = -t;
        x = rx + s * ux - t * vx;
        y = ry + s * uy - t * vy;
        z = rz + s * uz - t * vz;
        return x * x + y * y + z * z;
    }

    /** The quotient clamped to [0, 1], and never NaN. */
    private static double ratio(double above, double below) {
        return above <= 0 ? 0 : above >= below ? 1 : above / below;
    }
}
