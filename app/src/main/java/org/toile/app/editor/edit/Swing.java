package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Turns the cloth between a dart and a corner about the dart's tip, until the dart is shut and the corner has opened. */
final class Swing {
    private final Pattern pattern;
    private final Dart dart;
    private final Piece piece;
    private final int corner;

    /** The edges that turn, in the outline's order. They are the shorter way round from the dart to the corner. */
    private final List<Integer> turning;

    private final double angle;
    private final List<Point> sector = new ArrayList<>();

    Swing(Pattern pattern, Dart dart, int corner) {
        this.pattern = pattern;
        this.dart = dart;
        this.corner = corner;
        piece = pattern.pieces().get(dart.piece());
        List<Integer> onward = run(dart.second() + 1, corner), back = run(corner, dart.first());
        if (onward.isEmpty() || back.isEmpty()) {
            throw new PatternException("the dart is there already");
        }
        boolean forwards = length(onward) <= length(back);
        turning = forwards ? onward : back;
        angle = forwards ? -dart.angle(pattern) : dart.angle(pattern);
        sector.add(dart.tip(pattern));
        turning.forEach(edge -> sector.addAll(piece.edges().get(edge).points()));
    }

    /** The new legs are not yet sewn. */
    Pattern pattern() {
        Rewiring outline = new Rewiring(pattern, dart.piece());
        for (int edge = 0; edge < piece.edges().size(); edge++) {
            Edge curve = piece.edges().get(edge);
            if (edge == corner) {
                Point fixed = curve.start(), turned = turned(fixed);
                boolean ahead = turning.contains(edge);
                Darts.legs(ahead ? fixed : turned, dart.tip(pattern), ahead ? turned : fixed)
                        .forEach(outline::add);
            }
            if (edge != dart.first() && edge != dart.second()) {
                outline.keep(edge, turning.contains(edge) ? curve.mapped(this::turned) : curve);
            }
        }
        Features features = piece.features();
        Piece marked = piece.withNotches(piece.notches().stream()
                        .map(notch ->
                                turning.contains(Spot.nearest(0, piece, notch).edge()) ? turned(notch) : notch)
                        .toList())
                .withHoles(piece.holes().stream()
                        .map(hole -> hole.mapped(moving(hole.points())))
                        .toList())
                .withFeatures(features.withLines(features.lines().stream()
                                .map(line -> Marking.along(
                                        line,
                                        line.curve().mapped(moving(line.curve().points()))))
                                .toList())
                        .withPoints(
                                features.points().stream().map(this::carried).toList())
                        .withPleats(features.pleats().stream()
                                .map(pleat -> Marking.between(pleat, carried(pleat.start()), carried(pleat.end())))
                                .toList()));
        return outline.pattern(marked, Carrying.UNCHANGED.moving(dart.piece(), this::carried));
    }

    /** A line or a hole turns whole, or stays. */
    private UnaryOperator<Point> moving(List<Point> points) {
        Trace trace = new Trace(points);
        if (!trace.crossings(new Trace(
                        List.of(dart.tip(pattern), piece.edges().get(corner).start())))
                .isEmpty()) {
            throw PatternException.inPiece(piece.name(), "the new dart would cut through one of its lines or holes");
        }
        return Polygons.contains(sector, trace.at(0.5)) ? this::turned : UnaryOperator.identity();
    }

    private Point carried(Point point) {
        return Polygons.contains(sector, point) ? turned(point) : point;
    }

    private Point turned(Point point) {
        return dart.tip(pattern).plus(point.minus(dart.tip(pattern)).turned(angle));
    }

    private List<Integer> run(int from, int to) {
        int count = piece.edges().size();
        return IntStream.range(0, Math.floorMod(to - from, count))
                .mapToObj(step -> (from + step) % count)
                .toList();
    }

    private double length(List<Integer> edges) {
        return edges.stream()
                .mapToDouble(edge -> piece.edges().get(edge).length())
                .sum();
    }
}
