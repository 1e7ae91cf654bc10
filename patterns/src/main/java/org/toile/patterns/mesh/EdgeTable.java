package org.toile.patterns.mesh;

/** A number for each unordered pair of vertices, in a hash table of fixed capacity. */
final class EdgeTable {
    static final int ABSENT = -1;

    private final long[] keys;
    private final int[] values;

    EdgeTable(int capacity) {
        int slots = Integer.highestOneBit(Math.max(4, capacity)) * 4;
        keys = new long[slots];
        values = new int[slots];
    }

    int get(int a, int b) {
        int slot = slot(key(a, b));
        return keys[slot] == 0 ? ABSENT : values[slot];
    }

    void put(int a, int b, int value) {
        int slot = slot(key(a, b));
        keys[slot] = key(a, b);
        values[slot] = value;
    }

    /** Never zero, which marks an empty slot. */
    private static long key(int a, int b) {
        return (Math.min(a, b) + 1L) << 32 | Math.max(a, b);
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
