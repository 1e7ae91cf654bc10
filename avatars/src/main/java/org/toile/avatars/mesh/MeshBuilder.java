package org.toile.avatars.mesh;

import java.util.Arrays;
import org.toile.avatars.AvatarException;
import org.toile.sim.geometry.TriangleMesh;

/** A growing mesh, held to the documented size limits. */
public final class MeshBuilder {
    public static final int MAX_TRIANGLES = 3_000_000;
    public static final int MAX_VERTICES = 3 * MAX_TRIANGLES;

    private double[] positions = new double[3 * 1024];
    private int[] triangles = new int[3 * 1024];
    private int vertexCount;
    private int triangleCount;

    /** Returns the new vertex's index. */
    public int vertex(double x, double y, double z) {
        if (vertexCount == MAX_VERTICES) {
            throw tooLarge();
        }
        if (3 * vertexCount == positions.length) {
            positions = Arrays.copyOf(positions, 2 * positions.length);
        }
        positions[3 * vertexCount] = x;
        positions[3 * vertexCount + 1] = y;
        positions[3 * vertexCount + 2] = z;
        return vertexCount++;
    }

    public void triangle(int a, int b, int c) {
        if (triangleCount == MAX_TRIANGLES) {
            throw tooLarge();
        }
        if (3 * triangleCount == triangles.length) {
            triangles = Arrays.copyOf(triangles, 2 * triangles.length);
        }
        triangles[3 * triangleCount] = a;
        triangles[3 * triangleCount + 1] = b;
        triangles[3 * triangleCount + 2] = c;
        triangleCount++;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public TriangleMesh build() {
        return new TriangleMesh(Arrays.copyOf(positions, 3 * vertexCount), Arrays.copyOf(triangles, 3 * triangleCount));
    }

    public static AvatarException tooLarge() {
        return new AvatarException("the mesh is over the limit of " + MAX_TRIANGLES + " triangles or " + MAX_VERTICES
                + " vertices; decimate it first");
    }
}
