package org.toile.app.surface;

import org.toile.sim.geometry.TriangleMesh;

/** Smooth normals of a triangle mesh. */
public final class Normals {
    private Normals() {}

    /** x, y, z of each vertex's area-weighted unit normal; +Y where the triangles round it cancel out. */
    public static double[] of(TriangleMesh mesh) {
        double[] p = mesh.positions();
        int[] triangles = mesh.triangles();
        double[] normals = new double[p.length];
        for (int t = 0; t < triangles.length; t += 3) {
            int a = 3 * triangles[t], b = 3 * triangles[t + 1], c = 3 * triangles[t + 2];
            for (int axis = 0; axis < 3; axis++) {
                int i = (axis + 1) % 3, j = (axis + 2) % 3;
                double cross =
                        (p[b + i] - p[a + i]) * (p[c + j] - p[a + j]) - (p[b + j] - p[a + j]) * (p[c + i] - p[a + i]);
                normals[a + axis] += cross;
                normals[b + axis] += cross;
                normals[c + axis] += cross;
            }
        }
        for (int v = 0; v < normals.length; v += 3) {
            double x = normals[v], y = normals[v + 1], z = normals[v + 2];
            double length = Math.sqrt(x * x + y * y + z * z);
            if (length > 0) {
                normals[v] /= length;
                normals[v + 1] /= length;
                normals[v + 2] /= length;
            } else {
                normals[v + 1] = 1;
            }
        }
        return normals;
    }
}
