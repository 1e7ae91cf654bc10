package org.toile.patterns.mesh;

import java.util.Arrays;

/** Splits chosen edges at their midpoints. Old vertices keep their numbers; each new triangle lies in an old one. */
final class Subdivision {
    private final Sheet coarse;
    private final EdgeTable midpoints;
    private final int[] parents;
    private int vertices;

    Subdivision(Sheet coarse) {
        this.coarse = coarse;
        int mostEdges = coarse.vertexCount() + coarse.triangles().length;
        midpoints = new EdgeTable(coarse.triangles().length);
        parents = new int[2 * mostEdges];
        for (; vertices < coarse.vertexCount(); vertices++) {
            parents[2 * vertices] = vertices;
            parents[2 * vertices + 1] = vertices;
        }
    }

    /** Marks an edge to be split, and returns the vertex that will lie on it. */
    int split(int a, int b) {
        int midpoint = midpoints.get(a, b);
        if (midpoint == EdgeTable.ABSENT) {
            midpoint = vertices++;
            midpoints.put(a, b, midpoint);
            parents[2 * midpoint] = a;
            parents[2 * midpoint + 1] = b;
        }
        return midpoint;
    }

    boolean isEmpty() {
        return vertices == coarse.vertexCount();
    }

    /** See {@link PatternMesh#parents}. */
    int[] parents() {
        return Arrays.copyOf(parents, 2 * vertices);
    }

    /** Extends a value per old vertex, which is the same at both ends of every edge, to the new vertices. */
    int[] inherit(int[] values) {
        int[] all = new int[vertices];
        for (int vertex = 0; vertex < vertices; vertex++) {
            all[vertex] = values[parents[2 * vertex]];
        }
        return all;
    }

    Sheet apply() {
        double[] flat = new double[2 * vertices];
        for (int i = 0; i < flat.length; i++) {
            flat[i] = (coarse.flat()[2 * parents[i & ~1] + i % 2] + coarse.flat()[2 * parents[i | 1] + i % 2]) / 2;
        }
        int[] old = coarse.triangles();
        Sheet fine = new Sheet(flat, new int[4 * old.length]);
        int filled = 0;
        for (int t = 0; t < old.length; t += 3) {
            int[] parts = divide(fine, old[t], old[t + 1], old[t + 2]);
            System.arraycopy(parts, 0, fine.triangles(), filled, parts.length);
            filled += parts.length;
        }
        return new Sheet(flat, Arrays.copyOf(fine.triangles(), filled));
    }

    private int[] divide(Sheet fine, int a, int b, int c) {
        int ab = midpoints.get(a, b);
        int bc = midpoints.get(b, c);
        int ca = midpoints.get(c, a);
        if (ab >= 0 && bc >= 0 && ca >= 0) {
            return new int[] {a, ab, ca, b, bc, ab, c, ca, bc, ab, bc, ca};
        }
        if (ab < 0 && bc < 0 && ca < 0) {
            return new int[] {a, b, c};
        }
        if (ab < 0 || ca >= 0) {
            // Turned until ab is split and ca is not.
            return divide(fine, b, c, a);
        }
        if (bc < 0) {
            return new int[] {a, ab, c, ab, b, c};
        }
        double fromA = Math.min(fine.quality(a, ab, bc), fine.quality(a, bc, c));
        double fromC = Math.min(fine.quality(a, ab, c), fine.quality(ab, bc, c));
        return fromA > fromC ? new int[] {ab, b, bc, a, ab, bc, a, bc, c} : new int[] {ab, b, bc, a, ab, c, ab, bc, c};
    }
}
