package org.toile.sim.geometry;

/** Small arithmetic on numbers and on points stored three to an array. */
public final class Scalars {
    private Scalars() {}

    public static double min(double a, double b, double c) {
        return Math.min(a, Math.min(b, c));
    }

    public static double max(double a, double b, double c) {
        return Math.max(a, Math.max(b, c));
    }

    public static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    public static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The distance from vertex {@code a} of one array to vertex {@code b} of another. */
    public static double distance(double[] p, int a, double[] q, int b) {
        return length(p[3 * a] - q[3 * b], p[3 * a + 1] - q[3 * b + 1], p[3 * a + 2] - q[3 * b + 2]);
    }

    /** The greatest distance between two positions of any vertex from {@code first} on. */
    public static double furthest(double[] before, double[] after, int first) {
        double furthest = 0;
        for (int vertex = first; vertex < before.length / 3; vertex++) {
            furthest = Math.max(furthest, distance(before, vertex, after, vertex));
        }
        return furthest;
    }
}
