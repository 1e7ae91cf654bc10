package org.toile.patterns.pdf.tiles;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How tiles follow one another along an axis. Places are {@link Axis#along} a page, in metres.
 *
 * <pre>
 *   low               high
 *    |-----------------|         this tile
 *    |---- length ---|-----------------|   the next
 * </pre>
 *
 * @param offset how many pages later the next tile usually comes
 * @param low where lines enter a tile
 * @param high where they leave it
 * @param measured false if every line crosses squarely, so that any overlap would fit
 * @param crosswise the step along the other axis. The ends on its edges are its own, or in a corner that three tiles may continue
 */
record Step(
        Axis axis,
        int offset,
        double length,
        double low,
        double high,
        boolean measured,
        @Nullable Step crosswise) {
    /** How nearly the lines that a tile's edge cuts end in one place, m. */
    static final double SAME_EDGE = 4e-4;

    double overlap() {
        return high - low - length;
    }

    /** Where a tile is trimmed on its low side: in the middle of the overlap. */
    double trim() {
        return low + overlap() / 2;
    }

    Step withLength(double other) {
        return new Step(axis, offset, other, low, high, measured, crosswise);
    }

    Step withCrosswise(Step other) {
        return new Step(axis, offset, length, low, high, measured, other);
    }

    /** The ends that the edge of a tile has cut, on its high side ({@code way} 1) or its low side (-1). */
    List<End> cutEnds(Tile tile, int way, int mostRepeats) {
        return tile.ends(axis, way, mostRepeats).stream()
                .filter(end -> Math.abs(axis.along(end.at()) - (way > 0 ? high : low)) < SAME_EDGE)
                .filter(end -> crosswise == null || !crosswise.isNearEdge(end))
                .toList();
    }

    /** A frame in the same pen lies wherever a line may arrive, so a line along the join continues nothing. */
    boolean continuesOn(End end, int way, Tile neighbour) {
        return neighbour
                .linesAt(axis.moved(end.at(), -way * length), end.line().pen())
                .anyMatch(segment ->
                        Math.abs(axis.along(segment.p1) - axis.along(segment.p0)) > 0.002 * segment.getLength());
    }

    boolean isNearEdge(End end) {
        double at = axis.along(end.at());
        return Math.min(Math.abs(at - low), Math.abs(at - high)) < 2 * Tile.MISMATCH;
    }
}
