package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.model.ClothModel;

/**
 * Runs of whole patches, each of which one thread assembles, smooths and multiplies. They do not depend on the number
 * of threads.
 */
final class Tiles {
    private static final int MOST_VERTICES = 560;
    private static final int LEAST_COUNT = 4;

    final int count;

    /** The first of each tile, and then the total. */
    final int[] firstPatch, firstRow;

    final int[] ofRow;

    Tiles(ClothModel model) {
        int patches = model.patchStart.length - 1;
        // Patches come from halving, so a power of two of them is compact.
        count = Math.min(patches, Math.max(LEAST_COUNT, 2 * Integer.highestOneBit(model.vertexCount / MOST_VERTICES)));
        firstPatch = new int[count + 1];
        firstRow = new int[count + 1];
        ofRow = new int[model.vertexCount];
        divide(0, count, 0, patches);
        firstPatch[count] = patches;
        Arrays.setAll(firstRow, tile -> model.patchStart[firstPatch[tile]]);
        for (int tile = 0; tile < count; tile++) {
            Arrays.fill(ofRow, firstRow[tile], firstRow[tile + 1], tile);
        }
    }

    private void divide(int tile, int tiles, int patch, int patches) {
        firstPatch[tile] = patch;
        if (tiles > 1) {
            divide(tile, tiles / 2, patch, patches / 2);
            divide(tile + tiles / 2, tiles - tiles / 2, patch + patches / 2, patches - patches / 2);
        }
    }
}
