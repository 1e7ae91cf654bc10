package org.toile.app.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.toile.sim.geometry.Topology;

/** Finds where a triangle mesh ends. On the flat pieces, that is every seam and hem. */
public final class Outlines {
    private Outlines() {}

    /** The corners, as indices into {@code triangles}, at which an edge with only one triangle starts. */
    public static int[] corners(int[] triangles) {
        long[] edges = new long[triangles.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            edges[corner] = key(triangles, corner);
        }
        Arrays.sort(edges);
        IntStream.Builder open = IntStream.builder();
        for (int corner = 0; corner < triangles.length; corner++) {
            long key = key(triangles, corner);
            int at = Arrays.binarySearch(edges, key);
            if ((at == 0 || edges[at - 1] != key) && (at == edges.length - 1 || edges[at + 1] != key)) {
                open.add(corner);
            }
        }
        return open.build().toArray();
    }

    private static long key(int[] triangles, int corner) {
        int a = triangles[corner], b = triangles[Topology.next(corner)];
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }
}
