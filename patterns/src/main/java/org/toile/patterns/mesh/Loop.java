package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;

/** An outline or a hole, with the cloth on its left. A place on it is a distance from its start, m. */
final class Loop {
    /** The outline has a corner where it turns by more than 20 degrees at one point. */
    private static final double CORNER_COSINE = 0.94;

    /** Corners closer than this to each other, or to the end of a stretch, are not kept apart. */
    private static final double CORNER_SPACING = 0.001;

    /** The part of a loop between two places; it runs backwards if {@code to} is the smaller. */
    record Stretch(Loop loop, double from, double to) {
        double length() {
            return Math.abs(to - from);
        }

        boolean isForward() {
            return from <= to;
        }

        /** The first {@code length} metres. */
        Stretch head(double length) {
            return new Stretch(loop, from, isForward() ? from + length : from - length);
        }

        Stretch after(Stretch head) {
            return new Stretch(loop, head.to, to);
        }

        Point at(double share) {
            return loop.trace.at((from + (to - from) * share) / loop.length());
        }

        List<Stretch> cutAtCorners() {
            List<Stretch> cuts = new ArrayList<>();
            Stretch rest = this;
            for (int i = 0; i < loop.corners.size(); i++) {
                double corner = loop.corners.get(isForward() ? i : loop.corners.size() - 1 - i);
                if (corner > Math.min(rest.from, to) + CORNER_SPACING
                        && corner < Math.max(rest.from, to) - CORNER_SPACING) {
                    cuts.add(new Stretch(loop, rest.from, corner));
                    rest = new Stretch(loop, corner, to);
                }
            }
            cuts.add(rest);
            return cuts;
        }
    }

    final int piece;

    final Trace trace;

    private final double[] edgeStarts;
    private final List<Double> corners = new ArrayList<>();

    Loop(int piece, Outline outline) {
        this.piece = piece;
        List<Edge> edges = outline.edges();
        edgeStarts = new double[edges.size() + 1];
        List<Point> points = new ArrayList<>(List.of(edges.get(0).start()));
        double travelled = 0;
        Point heading = null;
        for (int e = 0; e < edges.size(); e++) {
            for (Point point : edges.get(e).points()) {
                Point step = point.minus(points.get(points.size() - 1));
                if (step.length() > 1e-9) {
                    if (heading != null && heading.dot(step.unit()) < CORNER_COSINE) {
                        corners.add(travelled);
                    }
                    heading = step.unit();
                    travelled += step.length();
                    points.add(point);
                }
            }
            edgeStarts[e + 1] = travelled;
        }
        trace = new Trace(points);
    }

    double length() {
        return trace.length();
    }

    /** Makes sure of a vertex at the place nearest to a point, if that is within a distance of it. */
    void addCornerNear(Point point, double distance) {
        if (trace.distance(point) <= distance) {
            addCorner(trace.shareNearest(point) * length(), distance);
        }
    }

    /** Unless the loop has a corner within a distance of the place. */
    void addCorner(double place, double distance) {
        if (Math.min(place, length() - place) > distance
                && corners.stream().allMatch(corner -> Math.abs(corner - place) > distance)) {
            corners.add(place);
            corners.sort(null);
        }
    }

    Stretch stretch(Seam.Part part) {
        double start = edgeStarts[part.edge()];
        double length = edgeStarts[part.edge() + 1] - start;
        return new Stretch(this, start + part.from() * length, start + part.to() * length);
    }
}
