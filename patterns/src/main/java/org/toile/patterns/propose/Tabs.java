package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Piece;
import org.toile.patterns.propose.Contour.Corner;

/** Takes off the extensions that are cut in one with a piece and folded inside when worn, as for a pocket or a fly. */
final class Tabs {
    private static final double SHORTEST = 0.08;
    private static final double LONGEST = 0.3;
    private static final double DEEPEST = 0.05;

    /** The outline on either side of a tab runs within this angle of its base. */
    private static final double IN_LINE = Math.toRadians(15);

    private Tabs() {}

    /** The same piece if it has none. */
    static Piece without(Piece piece) {
        Contour contour = new Contour(piece);
        List<Corner> inward =
                contour.corners.stream().filter(corner -> corner.turn() < -40).toList();
        for (int i = 0; i < inward.size(); i++) {
            Corner start = inward.get(i);
            Corner end = inward.get((i + 1) % inward.size());
            Optional<Piece> trimmed = isTab(contour, start, end) ? bridged(piece, start, end) : Optional.empty();
            if (trimmed.isPresent()) {
                return without(trimmed.get());
            }
        }
        return piece;
    }

    private static boolean isTab(Contour contour, Corner start, Corner end) {
        LineSegment base = new LineSegment(start.at(), end.at());
        double before = Angle.angle(contour.ring.at(start.station() - 0.015), start.at());
        double after = Angle.angle(end.at(), contour.ring.at(end.station() + 0.015));
        double span = contour.ring.wrap(end.station() - start.station());
        return base.getLength() > SHORTEST
                && base.getLength() < LONGEST
                && span < base.getLength() + 2 * DEEPEST
                && Angle.diff(before, base.angle()) < IN_LINE
                && Angle.diff(after, base.angle()) < IN_LINE;
    }

    /** Empty unless the two corners are ends of edges with several edges between them. */
    private static Optional<Piece> bridged(Piece piece, Corner start, Corner end) {
        List<Edge> edges = piece.edges();
        Edge first = Pieces.startingAt(edges, Pieces.point(start.at()));
        Edge next = Pieces.startingAt(edges, Pieces.point(end.at()));
        List<Edge> kept = new ArrayList<>();
        for (int i = edges.indexOf(next); !edges.get(i % edges.size()).equals(first); i++) {
            kept.add(edges.get(i % edges.size()));
        }
        kept.add(new Edge.Line(first.start(), next.start()));
        double off =
                first.start().distance(Pieces.point(start.at())) + next.start().distance(Pieces.point(end.at()));
        return off < 1e-6 && kept.size() < edges.size()
                ? Optional.of(piece.withOutline(new Outline(kept)))
                : Optional.empty();
    }
}
