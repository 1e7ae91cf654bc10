package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** A closed polyline. A <em>station</em> is a distance along it from its first point; stations and indices wrap. */
public final class Ring {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** So few segments are quicker to try one by one. */
    private static final int SHORT_STRETCH = 32;

    /** The first point comes again at the end. */
    private final Coordinate[] points;

    private final double[] stations;
    private final Envelope bounds = new Envelope();

    /** Keeps every point, so that rings graded from one another keep matching indices. */
    public Ring(List<Coordinate> loop) {
        int count = loop.size() > 1 && loop.get(0).equals2D(loop.get(loop.size() - 1)) ? loop.size() - 1 : loop.size();
        points = new Coordinate[count + 1];
        stations = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            points[i] = loop.get(i % count);
            bounds.expandToInclude(points[i]);
            stations[i] = i == 0 ? 0 : stations[i - 1] + points[i].distance(points[i - 1]);
        }
    }

    public int size() {
        return points.length - 1;
    }

    public Coordinate point(int index) {
        return points[Math.floorMod(index, size())];
    }

    /** Each point once. */
    public List<Coordinate> points() {
        return List.of(points).subList(0, size());
    }

    public double station(int index) {
        return stations[Math.floorMod(index, size())];
    }

    public double length() {
        return stations[size()];
    }

    public double area() {
        return Area.ofRing(points);
    }

    public Envelope bounds() {
        return bounds.copy();
    }

    /** Whether it fills the upright box round it. */
    public boolean isRectangle() {
        return area() > 0.995 * bounds().getArea();
    }

    /** The same station between 0 and the length; of a difference, how far ahead one station is of another. */
    public double wrap(double station) {
        return station - Math.floor(station / length()) * length();
    }

    /** The index of the last point at or before a station. */
    public int indexAt(double station) {
        int found = Arrays.binarySearch(stations, wrap(station));
        return Math.max(0, Math.min(size() - 1, found >= 0 ? found : -found - 2));
    }

    public Coordinate at(double station) {
        int i = indexAt(station);
        double span = stations[i + 1] - stations[i];
        return segment(i).pointAlong(span > 0 ? (wrap(station) - stations[i]) / span : 0);
    }

    /** The station nearest to a point; the first, if several are. */
    public double locate(Coordinate point) {
        double[] nearest = {Double.POSITIVE_INFINITY, 0};
        search(point, 0, size(), nearest);
        return nearest[1];
    }

    /** Halves a stretch, nearer half first, and passes over one that is too short to come nearer than the best yet. */
    private void search(Coordinate point, int from, int to, double[] nearest) {
        if (to - from > SHORT_STRETCH) {
            int middle = (from + to) >>> 1;
            double first = leastDistance(point, from, middle);
            double second = leastDistance(point, middle, to);
            for (boolean early : new boolean[] {first <= second, !(first <= second)}) {
                if (!((early ? first : second) > Math.sqrt(nearest[0]) + 1e-9)) {
                    search(point, early ? from : middle, early ? middle : to, nearest);
                }
            }
            return;
        }
        for (int i = from; i < to; i++) {
            double dx = points[i + 1].x - points[i].x;
            double dy = points[i + 1].y - points[i].y;
            double px = point.x - points[i].x;
            double py = point.y - points[i].y;
            double along = dx == 0 && dy == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
            double squared = (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
            double station = stations[i] + along * (stations[i + 1] - stations[i]);
            if (squared < nearest[0] || (squared == nearest[0] && station < nearest[1])) {
                nearest[0] = squared;
                nearest[1] = station;
            }
        }
    }

    /** By the triangle inequality from both ends of the stretch. */
    private double leastDistance(Coordinate point, int from, int to) {
        return (point.distance(points[from]) + point.distance(points[to]) - (stations[to] - stations[from])) / 2;
    }

    public double distance(Coordinate point) {
        return at(locate(point)).distance(point);
    }

    /** Distances to another ring from evenly spaced places on this one, in ascending order. */
    public double[] gapsTo(Ring other, int samples) {
        double[] gaps = new double[samples];
        Arrays.setAll(gaps, i -> other.distance(at(length() * i / samples)));
        Arrays.sort(gaps);
        return gaps;
    }

    /** By the even-odd rule. */
    public boolean contains(Coordinate point) {
        return PointLocation.isInRing(point, points);
    }

    public Ring map(UnaryOperator<Coordinate> move) {
        return new Ring(Arrays.stream(points).map(move).toList());
    }

    /** Counter-clockwise, and with no point within {@code tolerance} of the one before. */
    public Ring tidied(double tolerance) {
        List<Coordinate> kept = new ArrayList<>();
        boolean clockwise = Area.ofRingSigned(points) > 0;
        for (int i = 0; i < size(); i++) {
            Coordinate point = point(clockwise ? -i : i);
            if (kept.isEmpty()
                    || (point.distance(kept.get(kept.size() - 1)) > tolerance
                            && (i < size() - 1 || point.distance(kept.get(0)) > tolerance))) {
                kept.add(point);
            }
        }
        return new Ring(kept);
    }

    public LineSegment segment(int index) {
        return new LineSegment(point(index), point(index + 1));
    }

    /** Needs at least three points. */
    public Polygon polygon() {
        return GEOMETRY.createPolygon(points);
    }
}
