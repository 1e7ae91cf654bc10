package org.toile.avatars.mesh;

import java.util.Arrays;

/** Pairs up triangle sides. Side {@code 3 t + k} runs from corner k of triangle t to the next corner. */
public final class HalfEdges {
    public static final int OPEN = -1;

    private HalfEdges() {}

    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    /**
     * For each side, another on the same two vertices, or {@link #OPEN}. Where more than two triangles share an edge,
     * sides that run opposite ways are paired first.
     */
    public static int[] twins(int[] triangles) {
        int[] twins = new int[triangles.length];
        Arrays.fill(twins, OPEN);
        int[] waiting = new int[triangles.length];
        IndexTable latest = new IndexTable(triangles.length / 2);
        for (int side = 0; side < triangles.length; side++) {
            waiting[side] = latest.put(key(triangles[side], triangles[next(side)]), side);
        }
        for (int side = 0; side < triangles.length; side++) {
            if (twins[side] == OPEN) {
                pairOnEdge(triangles, latest.get(key(triangles[side], triangles[next(side)])), side, waiting, twins);
            }
        }
        return twins;
    }

    private static void pairOnEdge(int[] triangles, int first, int side, int[] waiting, int[] twins) {
        int partner = OPEN;
        // The bound keeps a pile of triangles on one edge from costing quadratic time.
        for (int other = first, seen = 0; other >= 0 && seen < 8; other = waiting[other], seen++) {
            if (other != side && twins[other] == OPEN && (partner == OPEN || triangles[other] != triangles[side])) {
                partner = other;
            }
        }
        if (partner != OPEN) {
            twins[side] = partner;
            twins[partner] = side;
        }
    }

    /** The same for both directions of an edge. */
    public static long key(int a, int b) {
        return a < b ? ((long) a << 32) | b : ((long) b << 32) | a;
    }
}
