package org.toile.sim.cpu;

import java.util.Arrays;

/** Vertex-face and edge-edge pairs, four vertices each. */
final class PairList {
    int count;
    /** The pairs from here on have been found since the last continuous detection. */
    int firstNew;

    int[] vertices = new int[64];
    boolean[] edges = new boolean[16];
    /** A lower bound on each pair's distance as the step begins. */
    double[] gap = new double[16];

    /** The two triangles that represent each pair. */
    private int[] owners = new int[32];

    void add(boolean areEdges, int a, int b, int c, int d, int firstOwner, int secondOwner, double knownGap) {
        if (count == gap.length) {
            vertices = Arrays.copyOf(vertices, 8 * count);
            owners = Arrays.copyOf(owners, 4 * count);
            edges = Arrays.copyOf(edges, 2 * count);
            gap = Arrays.copyOf(gap, 2 * count);
        }
        vertices[4 * count] = a;
        vertices[4 * count + 1] = b;
        vertices[4 * count + 2] = c;
        vertices[4 * count + 3] = d;
        owners[2 * count] = firstOwner;
        owners[2 * count + 1] = secondOwner;
        edges[count] = areEdges;
        gap[count++] = knownGap;
    }

    @SuppressWarnings("ShortCircuitBoolean") // One unpredictable branch instead of four.
    boolean touches(int pair, boolean[] marked) {
        int at = 4 * pair;
        return marked[vertices[at]] | marked[vertices[at + 1]] | marked[vertices[at + 2]] | marked[vertices[at + 3]];
    }

    /** Removes the pairs with an owner that is stale for one of the reasons. */
    void removeStale(byte[] firstStale, byte[] secondStale, int reasons) {
        int kept = 0;
        for (int pair = 0; pair < count; pair++) {
            if (((firstStale[owners[2 * pair]] | secondStale[owners[2 * pair + 1]]) & reasons) == 0) {
                for (int k = 0; k < 4; k++) {
                    vertices[4 * kept + k] = vertices[4 * pair + k];
                }
                owners[2 * kept] = owners[2 * pair];
                owners[2 * kept + 1] = owners[2 * pair + 1];
                edges[kept] = edges[pair];
                gap[kept++] = gap[pair];
            }
        }
        count = firstNew = kept;
    }
}
