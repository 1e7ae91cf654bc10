package org.toile.sim.geometry;

/**
 * Where vertices may be during a step: each within a ball whose centre goes in a straight line. Every test on tubes
 * compares places at the same instant, so cloth that travels as one costs no more than cloth at rest.
 *
 * @param from the centres as the step begins
 * @param to the centres as it ends
 */
public record Tubes(double[] from, double[] to, double[] radius) {
    /** Tubes of no length and no width, which do not share the given array. */
    public static Tubes at(double[] positions) {
        return new Tubes(positions.clone(), positions.clone(), new double[positions.length / 3]);
    }

    public double widest(int a, int b, int c) {
        return Scalars.max(radius[a], radius[b], radius[c]);
    }

    /** Whether triangles abc and def stay more than {@code reach} apart along the normal that abc begins with. */
    public boolean apartAlongNormal(int a, int b, int c, int d, int e, int f, double reach) {
        double[] x = from;
        double ux = x[3 * b] - x[3 * a], uy = x[3 * b + 1] - x[3 * a + 1], uz = x[3 * b + 2] - x[3 * a + 2];
        double vx = x[3 * c] - x[3 * a], vy = x[3 * c + 1] - x[3 * a + 1], vz = x[3 * c + 2] - x[3 * a + 2];
        return apartAlong(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx, a, b, c, d, e, f, reach);
    }

    /** Whether they do so along a direction, which may have any length and either sense. */
    public boolean apartAlong(double x, double y, double z, int a, int b, int c, int d, int e, int f, double reach) {
        double needed = (reach + widest(a, b, c) + widest(d, e, f)) * Scalars.length(x, y, z);
        double sense = height(from, a, x, y, z) > height(from, d, x, y, z) ? 1 : -1;
        return lead(from, sense * x, sense * y, sense * z, a, b, c, d, e, f) > needed
                && lead(to, sense * x, sense * y, sense * z, a, b, c, d, e, f) > needed;
    }

    /** How far the last of a, b and c is ahead of the first of d, e and f along a direction, times its length. */
    public static double lead(double[] p, double x, double y, double z, int a, int b, int c, int d, int e, int f) {
        return Scalars.min(height(p, a, x, y, z), height(p, b, x, y, z), height(p, c, x, y, z))
                - Scalars.max(height(p, d, x, y, z), height(p, e, x, y, z), height(p, f, x, y, z));
    }

    private static double height(double[] p, int vertex, double x, double y, double z) {
        return p[3 * vertex] * x + p[3 * vertex + 1] * y + p[3 * vertex + 2] * z;
    }
}
