package org.toile.patterns.propose.stock;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Turns and mirrors pieces, keeping their curves as they are. */
public final class Pieces {
    private Pieces() {}

    public static Piece turned(Piece piece, double radians) {
        // A quarter turn that is a rounding error off would blur every coordinate.
        return Math.abs(Math.IEEEremainder(radians, 2 * Math.PI)) < 1e-9
                ? piece
                : mapped(piece, point -> point.turned(radians));
    }

    /** Of n edges, edge i becomes edge n - 1 - i. */
    public static Piece mirrored(Piece piece) {
        Piece image = mapped(piece, Point::mirrored);
        return image.withOutline(image.outline().reversed()).withLabels(piece.label(), Map.of());
    }

    public static Piece mapped(Piece piece, UnaryOperator<Point> map) {
        return piece.withOutline(piece.outline().mapped(map))
                .withHoles(piece.holes().stream().map(hole -> hole.mapped(map)).toList())
                .withNotches(piece.notches().stream().map(map).toList())
                .withFeatures(piece.features().mapped(map))
                .withGrain(map.apply(piece.grain()).minus(map.apply(new Point(0, 0))));
    }

    /** Radians from +x. */
    public static double angle(Point direction) {
        return StrictMath.atan2(direction.y(), direction.x());
    }

    /** Degrees by which a path turns left at its middle point. */
    public static double turn(Point before, Point at, Point after) {
        Point in = at.minus(before), out = after.minus(at);
        return Math.toDegrees(StrictMath.atan2(in.cross(out), in.dot(out)));
    }

    /** The direction of the longest straight line in its outline. */
    public static Point lengthwise(Piece piece) {
        List<Point> points = piece.outline().points();
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.get((i + 1) % points.size()).minus(points.get(i)))
                .max(Comparator.comparingDouble(Point::length))
                .orElseThrow()
                .unit();
    }

    /** The least and the greatest of a piece's extent along a direction. */
    public static DoubleSummaryStatistics extent(Piece piece, Point direction) {
        return piece.outline().points().stream().mapToDouble(direction::dot).summaryStatistics();
    }
}
