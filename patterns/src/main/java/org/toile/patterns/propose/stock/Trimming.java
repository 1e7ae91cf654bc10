package org.toile.patterns.propose.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;

/** Cuts parts off a piece along straight lines. Each result is empty if it would be no piece. */
public final class Trimming {
    /** Further than across any piece, m. */
    private static final double FAR = 10;

    private Trimming() {}

    /** Without what lies beyond a point, in a direction. */
    public static Optional<Piece> beyond(Piece piece, Point at, Point direction) {
        Contour contour = new Contour(piece);
        Point along = direction.left().times(FAR);
        List<Double> shares = contour.trace.crossings(new Trace(List.of(at.minus(along), at.plus(along))));
        if (shares.size() < 2) {
            return Optional.empty();
        }
        double first = contour.length * shares.get(0), last = contour.length * shares.get(shares.size() - 1);
        boolean between = contour.at((first + last) / 2).minus(at).dot(direction) > 0;
        return between ? bridged(piece, contour, first, last) : bridged(piece, contour, last, first + contour.length);
    }

    /** With a straight line from one station to a later one. */
    static Optional<Piece> bridged(Piece piece, Contour contour, double start, double end) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, contour.length - end + start),
                        contour.knots.stream()
                                .filter(knot -> !knot.notch() || Math.abs(knot.turn()) > 8)
                                .mapToDouble(knot -> contour.wrap(knot.station() - end))
                                .filter(past -> past > 0.002 && past < contour.length - end + start - 0.002))
                .sorted()
                .toArray();
        List<Edge> edges = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            edges.add(new Edge.Polyline(contour.between(end + cuts[i - 1], end + cuts[i])));
        }
        edges.add(new Edge.Line(contour.at(start), contour.at(end)));
        Piece bridged = piece.withOutline(new Outline(edges)).withLabels(piece.label(), Map.of());
        Area area = new Area(bridged.outline());
        bridged = bridged.withNotches(piece.notches().stream()
                .filter(notch -> area.reaches(notch, Area.ON_OUTLINE))
                .toList());
        try {
            PatternCheck.check(bridged);
            return Optional.of(bridged);
        } catch (PatternException crossesItself) {
            return Optional.empty();
        }
    }
}
