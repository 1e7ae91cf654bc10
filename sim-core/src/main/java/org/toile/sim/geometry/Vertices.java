package org.toile.sim.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Moves points between flat arrays and vectors, for code outside the hot loops. */
public final class Vertices {
    private Vertices() {}

    public static Vector3d get(double[] x, int vertex) {
        return new Vector3d(x[3 * vertex], x[3 * vertex + 1], x[3 * vertex + 2]);
    }

    public static void add(double[] x, int vertex, double share, Vector3dc value) {
        x[3 * vertex] += share * value.x();
        x[3 * vertex + 1] += share * value.y();
        x[3 * vertex + 2] += share * value.z();
    }

    /** A triangle's normal, twice as long as the triangle's area. */
    public static Vector3d areaNormal(double[] x, int[] triangles, int triangle) {
        Vector3d first = get(x, triangles[3 * triangle]);
        return get(x, triangles[3 * triangle + 1])
                .sub(first)
                .cross(get(x, triangles[3 * triangle + 2]).sub(first));
    }

    /** Scales a vector to unit length in place; one too short to have a direction becomes zero. */
    public static Vector3d unit(Vector3d vector) {
        return vector.lengthSquared() > 1e-30 ? vector.normalize() : vector.zero();
    }
}
