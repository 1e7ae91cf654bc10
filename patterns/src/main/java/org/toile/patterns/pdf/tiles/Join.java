package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.List;

/**
 * How well one tile follows another.
 *
 * @param hits cut ends of either that the other continues
 * @param slanted those of the hits that would miss at any other distance
 */
record Join(Tile first, Tile second, Axis axis, int hits, int slanted, int misses) {
    /** @param mostRepeats lines that more pages have in the same place are ignored: frames would join any two */
    static Join of(Tile first, Tile second, Step step, int mostRepeats) {
        int hits = 0;
        int slanted = 0;
        int misses = 0;
        for (int way : new int[] {1, -1}) {
            for (End end : step.cutEnds(way > 0 ? first : second, way, mostRepeats)) {
                if (step.continuesOn(end, way, way > 0 ? second : first)) {
                    hits++;
                    slanted += end.isSquare(step.axis()) ? 0 : 1;
                } else {
                    misses++;
                }
            }
        }
        return new Join(first, second, step.axis(), hits, slanted, misses);
    }

    /** Those that hold between tiles so many pages apart. */
    static List<Join> among(List<Tile> all, Step step, int offset, int mostRepeats) {
        List<Join> joins = new ArrayList<>();
        for (Tile first : all) {
            int next = first.index + offset;
            if (next >= 0 && next < all.size()) {
                Join join = of(first, all.get(next), step, mostRepeats);
                if (join.hits > 2 * join.misses) {
                    joins.add(join);
                }
            }
        }
        return joins;
    }

    int offset() {
        return second.index - first.index;
    }
}
