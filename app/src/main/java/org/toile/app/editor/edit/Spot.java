package org.toile.app.editor.edit;

import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** A place on a piece's outline: a share of one edge's length. */
public record Spot(int piece, int edge, double share) {
    /** The place on a piece's outline that is nearest to a point. */
    public static Spot nearest(int index, Piece piece, Point point) {
        Spot best = new Spot(index, 0, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < piece.edges().size(); edge++) {
            Trace trace = piece.edges().get(edge).trace();
            double share = trace.shareNearest(point);
            if (trace.at(share).distance(point) < least) {
                least = trace.at(share).distance(point);
                best = new Spot(index, edge, share);
            }
        }
        return best;
    }

    /** The corner, if it is within the accuracy of cutting of one. */
    public Spot orCorner(Piece cut) {
        double near = Seams.TOLERANCE / cut.edges().get(edge).length();
        return share < near
                ? new Spot(piece, edge, 0)
                : share > 1 - near ? new Spot(piece, (edge + 1) % cut.edges().size(), 0) : this;
    }

    public Point on(Piece cut) {
        return cut.edges().get(edge).trace().at(share);
    }

    public Point in(Pattern pattern) {
        return on(pattern.pieces().get(piece));
    }
}
