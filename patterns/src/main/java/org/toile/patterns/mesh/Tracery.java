package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Outline;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.making.Area;
import org.toile.patterns.mesh.Loop.Stretch;

/** The lines and points inside one piece. Lines are cut into spans wherever they meet something or turn a corner. */
final class Tracery {
    /** Whatever is nearer than this is one vertex, m. */
    private static final double NEAR = Area.ON_OUTLINE;

    /** A line that ends this near a vertex ends on it, m. */
    private static final double SNAP = 0.0036;

    /** The most that a curve may stray from a segment, in lengths of that segment. */
    private static final double BULGE = 0.05;

    /** A line that closes on itself has at least this many segments. */
    private static final int ROUND = 6;

    final List<Span> spans = new ArrayList<>();

    private final List<Point> marks;
    private final List<Loop> loops;

    /** Gives the piece's loops a corner wherever a line or a point meets them. */
    Tracery(int index, Piece piece, List<Loop> loops) {
        this.loops = loops;
        marks = piece.features().points();
        List<Loop> lines = piece.features().lines().stream()
                .filter(line -> line.kind() == Line.Kind.GUIDE)
                .map(line -> new Loop(index, new Outline(List.of(line.curve()))))
                .toList();
        List<Point> ends = new ArrayList<>(marks);
        for (Loop line : lines) {
            marks.forEach(mark -> line.addCornerNear(mark, NEAR));
            for (Loop other : Stream.concat(lines.stream(), loops.stream()).toList()) {
                if (!other.equals(line)) {
                    meet(line, other, lines.contains(other));
                }
            }
            for (Stretch stretch : new Stretch(line, 0, line.length()).cutAtCorners()) {
                ends.addAll(List.of(stretch.at(0), stretch.at(1)));
                add(stretch);
            }
        }
        for (Loop loop : loops) {
            ends.forEach(point -> loop.addCornerNear(point, NEAR));
        }
    }

    private static void meet(Loop line, Loop other, boolean isLine) {
        line.trace.crossings(other.trace).forEach(share -> line.addCornerNear(line.trace.at(share), NEAR));
        if (isLine) {
            line.addCornerNear(other.trace.at(0), NEAR);
            line.addCornerNear(other.trace.at(1), NEAR);
        }
    }

    /** What runs along an outline, or along an earlier line, is followed already. */
    private void add(Stretch stretch) {
        Point middle = stretch.at(0.5);
        boolean known = loops.stream().anyMatch(loop -> loop.trace.distance(middle) < NEAR)
                || spans.stream().anyMatch(span -> span.sides.get(0).at(0.5).distance(middle) < NEAR);
        if (known) {
            loops.forEach(
                    loop -> Stream.of(stretch.at(0), stretch.at(1)).forEach(end -> loop.addCornerNear(end, SNAP)));
        } else if (stretch.length() > NEAR) {
            spans.add(new Span(Span.FREE, List.of(stretch)));
        }
    }

    /**
     * Divides the spans and numbers their vertices.
     *
     * @param points the piece's border vertices, to which those of the lines and points are added
     */
    void lay(Border border, int piece, double edge, List<Point> points) {
        int rim = points.size(), offset = border.firstOfPiece[piece];
        // A line across a dart is in two halves.
        spans.removeIf(span -> border.depth(piece, span.sides.get(0).at(0.5)) <= 0);
        for (Span span : spans) {
            Stretch line = span.sides.get(0);
            int first = vertexAt(line.at(0), points, rim), last = vertexAt(line.at(1), points, rim);
            boolean isRing = first == last
                    || (Math.max(first, last) < rim
                            && border.weld.find(offset + first) == border.weld.find(offset + last));
            // Sewing could lay a single edge between two border vertices on another.
            int least = isRing ? ROUND : Math.max(first, last) < rim ? 2 : 1;
            span.divideEvenly(Math.max(least, count(span, edge)));
            int[] vertices = new int[span.shares.size()];
            for (int i = 1; i < span.segments(); i++) {
                vertices[i] = points.size();
                points.add(line.at(span.shares.get(i)));
            }
            vertices[0] = first;
            vertices[span.segments()] = last;
            span.vertices[0] = vertices;
        }
        marks.stream().filter(mark -> border.depth(piece, mark) > 0).forEach(mark -> vertexAt(mark, points, rim));
    }

    private static int count(Span span, double edge) {
        int count = Math.max(1, (int) (span.longer() / edge + 0.6));
        while (span.longer() / count > 4 * NEAR && !span.isFollowedBy(count, BULGE)) {
            count++;
        }
        return count;
    }

    private int vertexAt(Point point, List<Point> points, int rim) {
        boolean onLoop = loops.stream().anyMatch(loop -> loop.trace.distance(point) <= NEAR);
        int nearest = IntStream.range(0, onLoop ? rim : points.size())
                .boxed()
                .min(Comparator.comparingDouble(vertex -> points.get(vertex).distance(point)))
                .orElseThrow();
        if (onLoop || points.get(nearest).distance(point) < SNAP) {
            return nearest;
        }
        points.add(point);
        return points.size() - 1;
    }

    /** From a point to the nearest of the segments, m. */
    double distance(Point point, List<Point> points) {
        double least = Double.POSITIVE_INFINITY;
        for (Span span : spans) {
            for (int i = 0; i < span.segments(); i++) {
                Point from = points.get(span.vertices[0][i]);
                Point along = points.get(span.vertices[0][i + 1]).minus(from);
                double share = Math.max(0, Math.min(1, point.minus(from).dot(along) / along.dot(along)));
                least = Math.min(least, from.plus(along.times(share)).distance(point));
            }
        }
        return least;
    }
}
