package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.DisjointSets;
import org.toile.patterns.Point;
import org.toile.patterns.mesh.Span.Side;

/**
 * Numbers the vertices of all outlines as the spans are divided at present. Segment v runs from vertex v to the next
 * one round its loop, with the cloth on its left.
 */
final class Border {
    /** The index says which of its span's segments this is. */
    record Segment(Point start, int next, Side side, int index) {
        Span span() {
            return side.span();
        }

        int piece() {
            return side.stretch().loop().piece;
        }
    }

    /** Where a ray meets the border; the segment is -1 if it never does. */
    record Hit(int segment, double distance) {}

    final List<Segment> segments = new ArrayList<>();

    /** The vertices of piece p are those from {@code firstOfPiece[p]} up to the next piece's first. */
    final int[] firstOfPiece;

    final DisjointSets weld;

    Border(Layout layout, int pieces) {
        firstOfPiece = new int[pieces + 1];
        for (Loop loop : layout.loops.keySet()) {
            number(layout.sides(loop));
            firstOfPiece[loop.piece + 1] = segments.size();
        }
        weld = new DisjointSets(size());
        for (Span span : layout.spans) {
            for (int i = 0; span.seam != Span.FREE && i < span.shares.size(); i++) {
                weld.join(span.vertices[0][i], span.vertices[1][i]);
            }
        }
    }

    private void number(List<Side> sides) {
        int first = segments.size();
        int count = 0;
        Side previous = sides.get(0);
        for (Side side : sides) {
            count += side.span().segments();
            previous = side.span().segments() > 0 ? side : previous;
        }
        for (Side side : sides) {
            Span span = side.span();
            int n = span.segments();
            boolean forward = side.stretch().isForward();
            int start = segments.size() - first;
            span.vertices[side.index()] = new int[n + 1];
            for (int step = 0; step <= n; step++) {
                int i = forward ? step : n - step;
                span.vertices[side.index()][i] = first + (start + step) % count;
                if (step < n) {
                    Point point = side.stretch().at(span.shares.get(i));
                    if (step == 0) {
                        // Midway across any collapsed spans that lie before this one.
                        point = point.towards(
                                previous.stretch().at(previous.stretch().isForward() ? 1 : 0), 0.5);
                    }
                    segments.add(new Segment(point, first + (start + step + 1) % count, side, forward ? i : i - 1));
                }
            }
            previous = n > 0 ? side : previous;
        }
    }

    int size() {
        return segments.size();
    }

    Point start(int segment) {
        return segments.get(segment).start();
    }

    int next(int segment) {
        return segments.get(segment).next();
    }

    Point end(int segment) {
        return start(next(segment));
    }

    double length(int segment) {
        return start(segment).distance(end(segment));
    }

    Point middle(int segment) {
        return start(segment).towards(end(segment), 0.5);
    }

    Point inward(int segment) {
        return end(segment).minus(start(segment)).left().unit();
    }

    /** The segment that this one is sewn to, or -1. */
    int partner(int segment) {
        Segment own = segments.get(segment);
        if (own.span().seam == Span.FREE) {
            return -1;
        }
        int other = 1 - own.side().index();
        return own.span()
                .vertices[other][own.index() + (own.span().sides.get(other).isForward() ? 0 : 1)];
    }

    /** Looks straight across the cloth from the middle of a segment. */
    Hit across(int segment) {
        Point origin = middle(segment);
        Point ray = inward(segment);
        int piece = segments.get(segment).piece();
        Hit nearest = new Hit(-1, Double.POSITIVE_INFINITY);
        for (int other = firstOfPiece[piece]; other < firstOfPiece[piece + 1]; other++) {
            Point from = start(other);
            Point to = end(other);
            double before = ray.x() * (from.y() - origin.y()) - ray.y() * (from.x() - origin.x());
            double after = ray.x() * (to.y() - origin.y()) - ray.y() * (to.x() - origin.x());
            // A segment that faces the ray crosses it from right to left.
            if (before <= 0 && after > 0) {
                double distance = from.towards(to, before / (before - after))
                        .minus(origin)
                        .dot(ray);
                if (distance > 1e-7 && distance < nearest.distance()) {
                    nearest = new Hit(other, distance);
                }
            }
        }
        return nearest;
    }

    /** How far a point is inside a piece, m; negative outside it. */
    double depth(int piece, Point point) {
        boolean inside = false;
        double least = Double.POSITIVE_INFINITY;
        for (int segment = firstOfPiece[piece]; segment < firstOfPiece[piece + 1]; segment++) {
            Point from = start(segment);
            Point to = end(segment);
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double px = point.x() - from.x();
            double py = point.y() - from.y();
            if ((from.y() > point.y()) != (to.y() > point.y()) && px < py / dy * dx) {
                inside = !inside;
            }
            double t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
            least = Math.min(least, (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy));
        }
        return inside ? Math.sqrt(least) : -Math.sqrt(least);
    }

    /** The vertices of a piece, moved a few micrometres into the cloth so that the two sides of a slit come apart. */
    Point[] parted(int piece) {
        int first = firstOfPiece[piece];
        Point[] points = new Point[firstOfPiece[piece + 1] - first];
        for (int segment = first; segment < first + points.length; segment++) {
            Point shift = inward(segment).plus(inward(next(segment))).times(2e-6);
            points[next(segment) - first] = end(segment).plus(shift);
        }
        return points;
    }
}
