package org.toile.sim.geometry;

/**
 * A triangle surface. The arrays are shared, never copied: treat them as read-only.
 *
 * @param positions x, y, z of each vertex, in metres
 * @param triangles three vertex indices each, counter-clockwise seen from outside
 */
public record TriangleMesh(double[] positions, int[] triangles) {
    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }
}
