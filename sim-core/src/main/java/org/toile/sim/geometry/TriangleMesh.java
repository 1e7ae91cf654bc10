package org.toile.sim.geometry;

import java.util.List;

/**
 * A triangle surface. The arrays are shared, never copied: treat them as read-only.
 *
 * @param positions x, y, z of each vertex, in metres
 * @param triangles three vertex indices each, counter-clockwise seen from outside
 */
public record TriangleMesh(double[] positions, int[] triangles) {
    /** Several meshes as one, numbered one after the other. */
    public static TriangleMesh join(List<TriangleMesh> meshes) {
        double[] positions = new double
                [3 * meshes.stream().mapToInt(TriangleMesh::vertexCount).sum()];
        IntList triangles = new IntList();
        int first = 0;
        for (TriangleMesh mesh : meshes) {
            System.arraycopy(mesh.positions, 0, positions, 3 * first, mesh.positions.length);
            for (int vertex : mesh.triangles) {
                triangles.add(first + vertex);
            }
            first += mesh.vertexCount();
        }
        return new TriangleMesh(positions, triangles.toArray());
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }
}
