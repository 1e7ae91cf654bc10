package org.toile.sim.springs;

import java.util.Arrays;
import org.joml.Vector3dc;

/** The layout of the plane that stands for the skin by each vertex: its unit normal, its offset along that, and its velocity. */
public final class Planes {
    public static final int SIZE = 7;

    static final int OFFSET = 3, VELOCITY = 4;

    private Planes() {}

    /** A vertex that is far from the skin has a plane that is infinitely far behind it. */
    static boolean has(double[] planes, int vertex) {
        return planes[SIZE * vertex + OFFSET] > Double.NEGATIVE_INFINITY;
    }

    static void clear(double[] planes, int vertex) {
        Arrays.fill(planes, SIZE * vertex, SIZE * vertex + SIZE, 0);
        planes[SIZE * vertex + OFFSET] = Double.NEGATIVE_INFINITY;
    }

    /** As the beat begins, m. */
    static double distance(double[] planes, int vertex, double[] x) {
        int p = SIZE * vertex, a = 3 * vertex;
        return planes[p] * x[a] + planes[p + 1] * x[a + 1] + planes[p + 2] * x[a + 2] - planes[p + OFFSET];
    }

    /** Sets a plane that stands still, so far from the vertex. */
    static void set(double[] planes, int vertex, double[] x, Vector3dc normal, double distance) {
        int p = SIZE * vertex;
        Arrays.fill(planes, p, p + SIZE, 0);
        for (int axis = 0; axis < 3; axis++) {
            planes[p + axis] = normal.get(axis);
        }
        planes[p + OFFSET] = distance(planes, vertex, x) - distance;
    }
}
