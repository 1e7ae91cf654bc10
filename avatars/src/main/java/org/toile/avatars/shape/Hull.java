package org.toile.avatars.shape;

/** The length of a taut tape round points in a plane. */
public final class Hull {
    private static final int DIRECTIONS = 32;
    private static final double[] COS = new double[DIRECTIONS];
    private static final double[] SIN = new double[DIRECTIONS];

    static {
        for (int k = 0; k < DIRECTIONS; k++) {
            COS[k] = Math.cos(Math.PI * (k + 0.25) / DIRECTIONS);
            SIN[k] = Math.sin(Math.PI * (k + 0.25) / DIRECTIONS);
        }
    }

    private Hull() {}

    /** By Cauchy's formula, pi times the mean width over all directions; within 0.1%. Points are pairs u, v. */
    public static double perimeter(double[] points) {
        double widths = 0;
        for (int k = 0; k < DIRECTIONS; k++) {
            widths += width(points, COS[k], SIN[k]);
        }
        return Math.PI * widths / DIRECTIONS;
    }

    private static double width(double[] points, double cos, double sin) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.length; i += 2) {
            double along = cos * points[i] + sin * points[i + 1];
            low = along < low ? along : low;
            high = along > high ? along : high;
        }
        return high - low;
    }
}
