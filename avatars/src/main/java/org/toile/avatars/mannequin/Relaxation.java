package org.toile.avatars.mannequin;

import java.util.Arrays;
import org.toile.avatars.mesh.HalfEdges;
import org.toile.sim.geometry.TriangleMesh;

/** Evens out a closed mesh of a solid: flips edges, slides vertices to the middle of their neighbours, and projects. */
final class Relaxation {
    private static final int ROUNDS = 3;

    private final Solid solid;
    private final double edge;
    private final double[] p;
    private final int[] triangles;
    private final int[] twins;
    private final int[] valence;
    private final double[] normals;
    /** For each vertex, the sum of its triangles' weighted centres and, fourth, of their weights. */
    private final double[] pulls;

    private Relaxation(TriangleMesh mesh, Solid solid, double edge) {
        this.solid = solid;
        this.edge = edge;
        p = mesh.positions().clone();
        triangles = mesh.triangles().clone();
        twins = HalfEdges.twins(triangles);
        valence = new int[mesh.vertexCount()];
        for (int vertex : triangles) {
            valence[vertex]++;
        }
        normals = new double[p.length];
        pulls = new double[4 * valence.length];
    }

    /** The edge is the mesh's typical edge length. */
    static TriangleMesh of(TriangleMesh mesh, Solid solid, double edge) {
        Relaxation work = new Relaxation(mesh, solid, edge);
        for (int round = 0; round < ROUNDS; round++) {
            work.round();
        }
        return new TriangleMesh(work.p, work.triangles);
    }

    private void round() {
        for (int side = 0; side < twins.length; side++) {
            if (side < twins[side]) {
                flipIfBetter(side);
            }
        }
        Arrays.fill(normals, 0);
        Arrays.fill(pulls, 0);
        for (int corner = 0; corner < triangles.length; corner += 3) {
            gather(corner);
        }
        for (int vertex = 0; vertex < valence.length; vertex++) {
            move(vertex);
        }
    }

    /** Delaunay's rule: the two angles that face an edge should add up to no more than half a turn. */
    private void flipIfBetter(int ab) {
        int ba = twins[ab];
        int bc = HalfEdges.next(ab);
        int ca = HalfEdges.next(bc);
        int ad = HalfEdges.next(ba);
        int db = HalfEdges.next(ad);
        int a = triangles[ab];
        int b = triangles[ba];
        int c = triangles[ca];
        int d = triangles[db];
        if (valence[a] <= 4 || valence[b] <= 4 || cosine(c, a, b) + cosine(d, a, b) >= 0 || joined(ca, d)) {
            return;
        }
        triangles[ab] = d;
        triangles[ba] = c;
        int outsideAd = twins[ad];
        int outsideCa = twins[ca];
        pair(ab, twins[db]);
        pair(ba, outsideCa);
        pair(ad, outsideAd);
        pair(ca, db);
        valence[a]--;
        valence[b]--;
        valence[c]++;
        valence[d]++;
    }

    private void pair(int side, int twin) {
        twins[side] = twin;
        twins[twin] = side;
    }

    /** Whether an edge already runs from the start of this side to the vertex. */
    private boolean joined(int first, int vertex) {
        int side = first;
        do {
            if (triangles[HalfEdges.next(side)] == vertex) {
                return true;
            }
            side = HalfEdges.next(twins[side]);
        } while (side != first);
        return false;
    }

    private double cosine(int apex, int a, int b) {
        double dot = 0;
        double toA = 0;
        double toB = 0;
        for (int k = 0; k < 3; k++) {
            double u = p[3 * a + k] - p[3 * apex + k];
            double v = p[3 * b + k] - p[3 * apex + k];
            dot += u * v;
            toA += u * u;
            toB += v * v;
        }
        return dot / Math.sqrt(toA * toB);
    }

    private void gather(int corner) {
        int a = 3 * triangles[corner];
        int b = 3 * triangles[corner + 1];
        int c = 3 * triangles[corner + 2];
        double nx = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
        double ny = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
        double nz = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
        double area = Math.sqrt(nx * nx + ny * ny + nz * nz);
        for (int i = corner; i < corner + 3; i++) {
            int vertex = triangles[i];
            normals[3 * vertex] += nx;
            normals[3 * vertex + 1] += ny;
            normals[3 * vertex + 2] += nz;
            for (int k = 0; k < 3; k++) {
                pulls[4 * vertex + k] += area * (p[a + k] + p[b + k] + p[c + k]) / 3;
            }
            pulls[4 * vertex + 3] += area;
        }
    }

    private void move(int vertex) {
        int at = 3 * vertex;
        double length = Math.sqrt(
                normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2]);
        double nx = normals[at] / length;
        double ny = normals[at + 1] / length;
        double nz = normals[at + 2] / length;
        double x = pulls[4 * vertex] / pulls[4 * vertex + 3];
        double y = pulls[4 * vertex + 1] / pulls[4 * vertex + 3];
        double z = pulls[4 * vertex + 2] / pulls[4 * vertex + 3];
        // One secant step along the normal; the solid's slope is near 1, and the limits guard where it is not.
        double here = solid.distance(x, y, z);
        double probe = Math.max(-edge / 2, Math.min(edge / 2, -here));
        double step = probe;
        if (Math.abs(here) > 1e-4 * edge) {
            double slope = (solid.distance(x + probe * nx, y + probe * ny, z + probe * nz) - here) / probe;
            step = Math.max(-edge / 2, Math.min(edge / 2, -here / Math.max(0.3, slope)));
        }
        p[at] = x + step * nx;
        p[at + 1] = y + step * ny;
        p[at + 2] = z + step * nz;
    }
}
