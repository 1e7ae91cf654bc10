package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.toile.patterns.Outline;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** What an outline encloses. */
public final class Area {
    /** A line that ends this near the outline ends on it, m. */
    public static final double ON_OUTLINE = 0.002;

    /** A chord is looked for this far beyond the ends of its line, which is further than any piece reaches, m. */
    private static final double FAR = 20;

    private final Trace rim;
    private final IndexedPointInAreaLocator locator;

    public Area(Outline outline) {
        List<Point> points = new ArrayList<>(outline.points());
        points.add(points.get(0));
        rim = new Trace(points);
        Coordinate[] ring =
                points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
        locator = new IndexedPointInAreaLocator(new GeometryFactory().createPolygon(ring));
    }

    public boolean contains(Point point) {
        return locator.locate(new Coordinate(point.x(), point.y())) != Location.EXTERIOR;
    }

    /** Whether a point is inside, or outside by no more than a margin. */
    public boolean reaches(Point point, double margin) {
        return contains(point) || rim.isWithin(margin, point);
    }

    /** From a point to the outline, m. */
    double distance(Point point) {
        return rim.distance(point);
    }

    public boolean isOnOutline(Point point) {
        return rim.isWithin(ON_OUTLINE, point);
    }

    /** The stretch of the endless line through two points that is inside, and is nearest to their middle. */
    public Optional<Trace> chord(Point start, Point end) {
        return chord(new Trace(List.of(start, end)));
    }

    /** The same for a curve, which goes straight on beyond its ends. */
    public Optional<Trace> chord(Trace line) {
        List<Point> points = new ArrayList<>(line.points());
        points.add(0, line.at(0).minus(line.direction(0).times(FAR)));
        points.add(line.at(1).plus(line.direction(1).times(FAR)));
        Point middle = line.at(0.5);
        return inside(new Trace(points)).stream().min(Comparator.comparingDouble(part -> part.distance(middle)));
    }

    /** The stretches of a curve that are inside, in its order. */
    public List<Trace> inside(Trace curve) {
        List<Double> cuts = new ArrayList<>(curve.crossings(rim));
        cuts.add(0, 0.0);
        cuts.add(1.0);
        List<Trace> parts = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            double from = cuts.get(i - 1), to = cuts.get(i);
            if ((to - from) * curve.length() > ON_OUTLINE && contains(curve.at((from + to) / 2))) {
                parts.add(curve.between(from, to));
            }
        }
        return parts;
    }
}
