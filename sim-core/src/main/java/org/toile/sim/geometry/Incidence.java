package org.toile.sim.geometry;

/**
 * A table turned inside out: the places where each key occurs are {@code places[start[key]]} up to
 * {@code places[start[key + 1]]}, in rising order.
 */
public record Incidence(int[] start, int[] places) {
    /** Indexes the first {@code length} entries of {@code keys}, leaving out negative ones. */
    public static Incidence of(int[] keys, int length, int keyCount) {
        int[] start = new int[keyCount + 1];
        for (int i = 0; i < length; i++) {
            if (keys[i] >= 0) {
                start[keys[i] + 1]++;
            }
        }
        for (int key = 0; key < keyCount; key++) {
            start[key + 1] += start[key];
        }
        int[] next = start.clone();
        int[] places = new int[start[keyCount]];
        for (int i = 0; i < length; i++) {
            if (keys[i] >= 0) {
                places[next[keys[i]]++] = i;
            }
        }
        return new Incidence(start, places);
    }

    public static Incidence of(int[] keys, int keyCount) {
        return of(keys, keys.length, keyCount);
    }

    public boolean has(int key) {
        return start[key] < start[key + 1];
    }
}
