package org.toile.app.render;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.surface.Bounds;
import org.toile.sim.geometry.TriangleMesh;

/** Ambient occlusion: how much of the surrounding light each side of each vertex sees. */
final class SkyLight {
    private static final int DIRECTIONS = 24;
    private static final int RESOLUTION = 288;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private SkyLight() {}

    /** For each vertex, the open share of its outer and then of its inner side, 0 to 1. */
    static float[] openness(TriangleMesh mesh, double[] normals, Bounds bounds) {
        int size = 2 * mesh.vertexCount();
        float[][] seen = new float[2][size], possible = new float[2][size];
        IntStream.of(0, 1).parallel().forEach(half -> {
            Shadow shadow = new Shadow(mesh, bounds, RESOLUTION);
            for (int i = half; i < DIRECTIONS; i += 2) {
                double y = 1 - (2 * i + 1.0) / DIRECTIONS, ring = Math.sqrt(1 - y * y);
                Vector3d light = new Vector3d(ring * Math.cos(i * GOLDEN_ANGLE), y, ring * Math.sin(i * GOLDEN_ANGLE));
                shadow.lightFrom(light);
                for (int v = 0; v < mesh.vertexCount(); v++) {
                    gather(shadow, light, mesh.positions(), normals, v, seen[half], possible[half]);
                }
            }
        });
        for (int i = 0; i < size; i++) {
            seen[0][i] += seen[1][i];
            possible[0][i] += possible[1][i];
        }
        return blurredRatio(seen[0], possible[0], mesh.triangles());
    }

    private static void gather(
            Shadow shadow, Vector3d light, double[] p, double[] normals, int v, float[] seen, float[] possible) {
        double nx = normals[3 * v], ny = normals[3 * v + 1], nz = normals[3 * v + 2];
        double cosine = light.dot(nx, ny, nz);
        int side = cosine >= 0 ? 0 : 1, sign = 1 - 2 * side;
        // The floor gives back less light than the ceiling.
        float weight = (float) (Math.abs(cosine) * (1 + 0.5 * light.y));
        possible[2 * v + side] += weight;
        seen[2 * v + side] +=
                weight * shadow.reach(p[3 * v], p[3 * v + 1], p[3 * v + 2], sign * nx, sign * ny, sign * nz, 1);
    }

    /** Pools each vertex with its neighbours, which hides how few the directions are. */
    private static float[] blurredRatio(float[] seen, float[] possible, int[] triangles) {
        float[] pooledSeen = seen.clone(), pooledPossible = possible.clone();
        for (int t = 0; t < triangles.length; t += 3) {
            for (int side = 0; side < 2; side++) {
                int a = 2 * triangles[t] + side, b = 2 * triangles[t + 1] + side, c = 2 * triangles[t + 2] + side;
                for (int corner = t; corner < t + 3; corner++) {
                    pooledSeen[2 * triangles[corner] + side] += seen[a] + seen[b] + seen[c];
                    pooledPossible[2 * triangles[corner] + side] += possible[a] + possible[b] + possible[c];
                }
            }
        }
        for (int i = 0; i < seen.length; i++) {
            pooledSeen[i] /= Math.max(pooledPossible[i], 1e-6f);
        }
        return pooledSeen;
    }
}
