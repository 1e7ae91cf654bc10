package org.toile.app.fit;

import java.util.List;
import org.joml.Vector3dc;
import org.toile.patterns.Point;

/**
 * Where a tape was laid on a garment.
 *
 * @param open whether the garment is open there, so that the tape runs from edge to edge
 * @param height above the floor as worn, on average, m
 * @param stretches in order round the body
 */
public record TapeLine(Kind kind, boolean open, double height, List<Stretch> stretches) {
    /** What the tape follows. */
    public enum Kind {
        /** A seam, on its shorter side. */
        SEAM,
        /** The shorter of a waistband's upper edge and its seam. */
        BAND,
        /** A free edge. */
        EDGE,
        /** A line across the pieces. */
        ACROSS
    }

    /**
     * The tape's way over one piece, up to a seam, a dart or an edge.
     *
     * @param piece index into the draped mesh's pieces
     * @param flat in the piece's own coordinates, m
     * @param worn the same way on the draped cloth, which need not have as many points
     */
    public record Stretch(int piece, List<Point> flat, List<Vector3dc> worn) {}

    /** On the flat pieces, m. */
    public double length() {
        double length = 0;
        for (Stretch stretch : stretches) {
            for (int i = 1; i < stretch.flat.size(); i++) {
                length += stretch.flat.get(i).distance(stretch.flat.get(i - 1));
            }
        }
        return length;
    }

    /** Indices into the draped mesh's pieces, rising. */
    public List<Integer> pieces() {
        return stretches.stream().map(Stretch::piece).distinct().sorted().toList();
    }
}
