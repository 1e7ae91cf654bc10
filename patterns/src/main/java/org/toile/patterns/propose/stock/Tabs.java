package org.toile.patterns.propose.stock;

import java.util.List;
import java.util.Optional;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.stock.Contour.Knot;

/** Takes off the extensions that are cut in one with a piece and folded inside when worn: for a pocket, a fly or a vent. */
final class Tabs {
    private static final double SHORTEST = 0.06;
    private static final double LONGEST = 0.33;
    private static final double DEEPEST = 0.06;
    private static final double DEEPEST_VENT = 0.11;

    /** The outline beside a tab runs within this many degrees of its base. */
    private static final double IN_LINE = 15;

    private static final double LEAD = 0.015;

    private Tabs() {}

    /** The same piece if it has none. A back may have a deep one, for a pleat. */
    static Piece without(Piece piece, boolean back) {
        Contour contour = new Contour(piece);
        List<Knot> inward =
                contour.knots.stream().filter(knot -> knot.turn() < -35).toList();
        for (int i = 0; i < inward.size(); i++) {
            double start = inward.get(i).station();
            double end =
                    start + contour.wrap(inward.get((i + 1) % inward.size()).station() - start);
            Optional<Piece> trimmed = isTab(contour, start, end)
                    ? Trimming.bridged(piece, contour, start, end)
                    : vent(piece, contour, start, 1, back).or(() -> vent(piece, contour, start, -1, back));
            if (trimmed.isPresent() && trimmed.get().area() < piece.area() - 1e-4) {
                return without(trimmed.get(), back);
            }
        }
        return piece;
    }

    private static boolean isTab(Contour contour, double start, double end) {
        Point from = contour.at(start), to = contour.at(end);
        double base = from.distance(to);
        return base > SHORTEST
                && base < LONGEST
                && end - start < base + 2 * DEEPEST
                && Math.abs(Pieces.turn(contour.at(start - LEAD), from, to)) < IN_LINE
                && Math.abs(Pieces.turn(from, to, contour.at(end + LEAD))) < IN_LINE;
    }

    /** A vent steps out from a long seam, and runs on beside it to the hem. */
    private static Optional<Piece> vent(Piece piece, Contour contour, double inner, int way, boolean back) {
        double[] corners = contour.knots.stream()
                .filter(knot -> Math.abs(knot.turn()) > 35)
                .mapToDouble(knot -> contour.wrap(way * (knot.station() - inner)))
                .sorted()
                .toArray();
        if (corners.length < 6
                || corners[1] > (back ? DEEPEST_VENT : DEEPEST)
                || contour.length - corners[corners.length - 1] < (back ? 0.12 : 0.2)) {
            return Optional.empty();
        }
        Point from = contour.at(inner),
                along = from.minus(contour.at(inner - 4 * way * LEAD)).unit();
        Point beside = contour.at(inner + way * corners[2]).minus(contour.at(inner + way * corners[1]));
        if (beside.length() < SHORTEST
                || beside.length() > LONGEST
                || beside.unit().dot(along) < 0.95) {
            return Optional.empty();
        }
        Trace hem = new Trace(contour.between(inner + way * corners[2], inner + way * corners[3]));
        return hem.crossings(new Trace(List.of(from, from.plus(along.times(2 * LONGEST))))).stream()
                .findFirst()
                .map(share -> inner + way * (corners[2] + share * hem.length()))
                .flatMap(end -> Trimming.bridged(piece, contour, Math.min(inner, end), Math.max(inner, end)));
    }
}
