package org.toile.avatars.mesh;

import java.util.Arrays;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.toile.sim.geometry.TriangleMesh;

/** Small operations on whole meshes. */
public final class Meshes {
    private Meshes() {}

    public static Vector3d vertex(TriangleMesh mesh, int index) {
        double[] p = mesh.positions();
        return new Vector3d(p[3 * index], p[3 * index + 1], p[3 * index + 2]);
    }

    public static TriangleMesh transformed(TriangleMesh mesh, Matrix4dc transform) {
        double[] p = mesh.positions().clone();
        Vector3d point = new Vector3d();
        for (int i = 0; i < p.length; i += 3) {
            transform.transformPosition(point.set(p[i], p[i + 1], p[i + 2]));
            p[i] = point.x;
            p[i + 1] = point.y;
            p[i + 2] = point.z;
        }
        return new TriangleMesh(p, mesh.triangles());
    }

    /** Drops the vertices that no triangle uses and keeps the order of the rest. */
    public static TriangleMesh compacted(double[] positions, int[] triangles) {
        int[] index = new int[positions.length / 3];
        for (int vertex : triangles) {
            index[vertex] = 1;
        }
        double[] kept = new double[positions.length];
        int count = 0;
        for (int vertex = 0; vertex < index.length; vertex++) {
            if (index[vertex] != 0) {
                System.arraycopy(positions, 3 * vertex, kept, 3 * count, 3);
                index[vertex] = count++;
            }
        }
        if (count == index.length) {
            return new TriangleMesh(positions, triangles);
        }
        int[] renumbered = new int[triangles.length];
        for (int i = 0; i < triangles.length; i++) {
            renumbered[i] = index[triangles[i]];
        }
        return new TriangleMesh(Arrays.copyOf(kept, 3 * count), renumbered);
    }
}
