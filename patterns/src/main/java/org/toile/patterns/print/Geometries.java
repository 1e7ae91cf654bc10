package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.toile.patterns.Point;

/** Between Toile's points and JTS's geometry. */
final class Geometries {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Geometries() {}

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    static Point point(Coordinate at) {
        return new Point(at.x, at.y);
    }

    static List<Point> points(Geometry shape) {
        return Arrays.stream(shape.getCoordinates()).map(Geometries::point).toList();
    }

    static Geometry dots(List<Point> points) {
        return FACTORY.createMultiPointFromCoords(coordinates(points));
    }

    static LineString line(List<Point> points) {
        return FACTORY.createLineString(coordinates(points));
    }

    /** The first point is not repeated. */
    static LinearRing ring(List<Point> points) {
        List<Point> closed = new ArrayList<>(points);
        closed.add(points.get(0));
        return FACTORY.createLinearRing(coordinates(closed));
    }

    static Geometry box(double left, double bottom, double width, double height) {
        return FACTORY.toGeometry(new Envelope(left, left + width, bottom, bottom + height));
    }

    static Geometry all(Collection<? extends Geometry> shapes) {
        return FACTORY.createGeometryCollection(shapes.toArray(Geometry[]::new));
    }

    /** Every line of a shape; of a polygon, its outside and then its holes. */
    static List<LineString> lines(Geometry shape) {
        List<LineString> lines = new ArrayList<>();
        LinearComponentExtracter.getLines(shape, lines);
        lines.removeIf(Geometry::isEmpty);
        return lines;
    }

    static Polygon largest(Geometry shape) {
        List<Polygon> parts = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (shape.getGeometryN(i) instanceof Polygon part) {
                parts.add(part);
            }
        }
        return parts.stream().max(Comparator.comparingDouble(Polygon::getArea)).orElse(FACTORY.createPolygon());
    }

    private static Coordinate[] coordinates(List<Point> points) {
        return points.stream().map(Geometries::coordinate).toArray(Coordinate[]::new);
    }
}
