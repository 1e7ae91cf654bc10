package org.toile.avatars.mesh;

/** A hash map from long keys to indices, without boxing. */
public final class IndexTable {
    public static final int ABSENT = -1;

    private long[] keys;
    /** Each index plus one, so that zero marks a free slot. */
    private int[] entries;

    private int size;

    public IndexTable(int expected) {
        int capacity = 4 * Integer.highestOneBit(Math.max(expected, 4));
        keys = new long[capacity];
        entries = new int[capacity];
    }

    public int get(long key) {
        return entries[slot(key)] - 1;
    }

    /** Returns the index that the key had, or {@link #ABSENT}. */
    public int put(long key, int index) {
        int slot = slot(key);
        int previous = entries[slot] - 1;
        keys[slot] = key;
        entries[slot] = index + 1;
        if (previous == ABSENT && ++size > keys.length / 4 * 3) {
            grow();
        }
        return previous;
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (entries[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldEntries = entries;
        keys = new long[2 * oldKeys.length];
        entries = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldEntries[i] != 0) {
                int slot = slot(oldKeys[i]);
                keys[slot] = oldKeys[i];
                entries[slot] = oldEntries[i];
            }
        }
    }
}
