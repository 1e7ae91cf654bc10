package org.toile.patterns;

import java.util.Arrays;

/** Union-find over 0..n-1: which points become one when seams are closed. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int count) {
        parent = new int[count];
        Arrays.setAll(parent, i -> i);
    }

    /** The least member of the set. Members beyond the count are alone. */
    public int find(int member) {
        int at = member;
        while (at < parent.length && parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int rootA = find(a);
        int rootB = find(b);
        parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    }
}
