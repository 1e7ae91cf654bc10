package org.toile.patterns.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;

/** A dart with a tip at each end, drawn as a narrow diamond or lens. */
record FishEye(LineSegment axis, double width) {
    /** Anything shorter is a buttonhole or an arrowhead, m. */
    private static final double SHORTEST = 0.05;

    private static final double NARROWEST = 0.004;

    /** Of the box round it, a diamond fills a half and a lens two thirds. An oval or a slot fills more than this. */
    private static final double FULLEST = 0.74;

    static Optional<FishEye> of(Stroke loop) {
        if (!loop.isClosed()) {
            return Optional.empty();
        }
        Coordinate tip = farthest(loop, loop.start());
        LineSegment axis = new LineSegment(farthest(loop, tip), tip);
        double length = axis.getLength();
        if (length < SHORTEST) {
            return Optional.empty();
        }
        Comparator<Coordinate> across = Comparator.comparingDouble(axis::distancePerpendicularOriented);
        Coordinate left = Collections.max(loop.points(), across);
        Coordinate right = Collections.min(loop.points(), across);
        double width = axis.distancePerpendicular(left) + axis.distancePerpendicular(right);
        // A thin rectangle, seen along its diagonal, is widest at opposite ends on its two sides.
        boolean even = Math.abs(axis.projectionFactor(left) - axis.projectionFactor(right)) < 0.15
                && Math.abs(axis.distancePerpendicular(left) - width / 2) < width / 4;
        return even && width >= NARROWEST && width < 0.3 * length && loop.ring().area() < FULLEST * length * width
                ? Optional.of(new FishEye(axis, width))
                : Optional.empty();
    }

    boolean overlaps(Features.Line dart) {
        Edge other = dart.curve();
        LineSegment line = new LineSegment(
                other.start().x(),
                other.start().y(),
                other.end().x(),
                other.end().y());
        return axis.distance(line) <= (width + dart.width()) / 2;
    }

    Features.Line line(String name) {
        return new Features.Line(
                name, new Edge.Line(Cutter.point(axis.p0), Cutter.point(axis.p1)), Features.Line.Kind.DART, width);
    }

    private static Coordinate farthest(Stroke loop, Coordinate from) {
        return Collections.max(loop.points(), Comparator.comparingDouble(from::distance));
    }
}
