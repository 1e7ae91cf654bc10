package org.toile.avatars.mannequin;

import org.joml.Vector3d;
import org.toile.avatars.mesh.HalfEdges;
import org.toile.avatars.mesh.MeshBuilder;
import org.toile.sim.geometry.TriangleMesh;

/** Halves the edges of a closed mesh where it turns too sharply to look smooth: hands, toes, armpits and crotch. */
final class Refinement {
    private static final double MIN_COSINE = Math.cos(Math.toRadians(32));
    private static final int WHOLE = 0;

    private Refinement() {}

    static TriangleMesh of(TriangleMesh mesh) {
        double[] p = mesh.positions();
        int[] triangles = mesh.triangles();
        int[] twins = HalfEdges.twins(triangles);
        MeshBuilder finer = new MeshBuilder();
        for (int i = 0; i < p.length; i += 3) {
            finer.vertex(p[i], p[i + 1], p[i + 2]);
        }
        Vector3d[] normals = new Vector3d[mesh.triangleCount()];
        for (int t = 0; t < normals.length; t++) {
            normals[t] = normal(p, 3 * triangles[3 * t], 3 * triangles[3 * t + 1], 3 * triangles[3 * t + 2]);
        }
        int[] midpoints = new int[triangles.length];
        for (int side = 0; side < twins.length; side++) {
            if (normals[side / 3].dot(normals[twins[side] / 3]) < MIN_COSINE) {
                for (int split = side - side % 3; split < side - side % 3 + 3; split++) {
                    if (midpoints[split] == WHOLE) {
                        int a = 3 * triangles[split];
                        int b = 3 * triangles[twins[split]];
                        midpoints[split] =
                                finer.vertex((p[a] + p[b]) / 2, (p[a + 1] + p[b + 1]) / 2, (p[a + 2] + p[b + 2]) / 2);
                        midpoints[twins[split]] = midpoints[split];
                    }
                }
            }
        }
        for (int i = 0; i < triangles.length; i += 3) {
            divide(
                    finer,
                    triangles[i],
                    triangles[i + 1],
                    triangles[i + 2],
                    midpoints[i],
                    midpoints[i + 1],
                    midpoints[i + 2]);
        }
        return finer.build();
    }

    private static Vector3d normal(double[] p, int a, int b, int c) {
        return new Vector3d(p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2])
                .cross(p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2])
                .normalize();
    }

    private static void divide(MeshBuilder out, int a, int b, int c, int ab, int bc, int ca) {
        if (ab != WHOLE && bc != WHOLE && ca != WHOLE) {
            out.triangle(a, ab, ca);
            out.triangle(b, bc, ab);
            out.triangle(c, ca, bc);
            out.triangle(ab, bc, ca);
        } else if (ab != WHOLE) {
            divide(out, a, ab, c, WHOLE, WHOLE, ca);
            divide(out, ab, b, c, WHOLE, bc, WHOLE);
        } else if (bc != WHOLE || ca != WHOLE) {
            divide(out, b, c, a, bc, ca, WHOLE);
        } else {
            out.triangle(a, b, c);
        }
    }
}
