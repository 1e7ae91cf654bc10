package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A drawn line of at least two points, with its curves flattened. A closed one ends on its first point.
 *
 * @param weight the pen's width in any unit; heavier lines are likelier to be outlines
 * @param pen its whole look, by which sizes may be told apart
 */
public record Stroke(List<Coordinate> points, double weight, boolean dashed, Pen pen) {
    /** Ends closer than this are one point, m. */
    public static final double TOUCHING = 2e-4;

    public static Stroke of(List<Coordinate> points) {
        return Pen.PLAIN.draw(points);
    }

    public Coordinate start() {
        return points.get(0);
    }

    public Coordinate end() {
        return points.get(points.size() - 1);
    }

    public LineSegment chord() {
        return new LineSegment(start(), end());
    }

    public boolean isClosed() {
        return points.size() > 3 && start().distance(end()) <= TOUCHING;
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        return length;
    }

    public boolean isStraight() {
        return length() > 0 && length() <= 1.001 * chord().getLength();
    }

    /** Closed with a straight line if it is open. */
    public Ring ring() {
        return new Ring(points);
    }

    public Stroke map(UnaryOperator<Coordinate> move) {
        return new Stroke(points.stream().map(move).toList(), weight, dashed, pen);
    }

    /** Joins strokes end to end, turning them round where needed, across gaps of up to {@code tolerance}. */
    public static List<Stroke> chain(List<Stroke> strokes, double tolerance) {
        List<Stroke> chains =
                new ArrayList<>(strokes.stream().filter(Stroke::isClosed).toList());
        EndIndex open = new EndIndex(
                strokes.stream().filter(stroke -> !stroke.isClosed()).toList());
        for (Stroke first = open.takeFirst(); first != null; first = open.takeFirst()) {
            List<Coordinate> points = new ArrayList<>(first.points());
            for (int end = 0; end < 2; end++) {
                extend(points, open, tolerance);
                Collections.reverse(points);
            }
            if (points.size() > 3 && points.get(0).distance(points.get(points.size() - 1)) <= tolerance) {
                points.set(points.size() - 1, points.get(0));
            }
            chains.add(new Stroke(points, first.weight(), first.dashed(), first.pen()));
        }
        return chains;
    }

    private static void extend(List<Coordinate> points, EndIndex open, double tolerance) {
        while (true) {
            Coordinate tip = points.get(points.size() - 1);
            double toClose = points.size() > 3 ? tip.distance(points.get(0)) : Double.POSITIVE_INFINITY;
            List<Coordinate> next = open.takeFrom(tip, Math.min(tolerance, toClose));
            if (next.isEmpty()) {
                return;
            }
            points.addAll(next.subList(1, next.size()));
        }
    }
}
