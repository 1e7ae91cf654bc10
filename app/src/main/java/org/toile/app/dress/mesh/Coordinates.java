package org.toile.app.dress.mesh;

import java.util.Arrays;

/** Takes x, y, z triples apart by axis, and puts them together again. */
public final class Coordinates {
    private Coordinates() {}

    public static double[] of(double[] points, int axis) {
        double[] values = new double[points.length / 3];
        Arrays.setAll(values, vertex -> points[3 * vertex + axis]);
        return values;
    }

    public static void set(double[] points, int axis, double[] values) {
        for (int vertex = 0; vertex < values.length; vertex++) {
            points[3 * vertex + axis] = values[vertex];
        }
    }
}
