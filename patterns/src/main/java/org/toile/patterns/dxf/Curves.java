package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.dxf.Entity.Group;

/** Flattens DXF's lines, polylines, arcs and ellipses, in the file's own units. */
final class Curves {
    /** Two degrees a step keeps the area of a circle within 0.02%. */
    private static final double STEP = Math.toRadians(2);

    private Curves() {}

    /** Empty for an entity that is not a line of any kind. A closed line ends on its first point. */
    static List<Coordinate> flatten(Entity entity) {
        return switch (entity.type()) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "SPLINE" -> Splines.flatten(entity);
            case "ELLIPSE" -> ellipse(entity);
            case "POLYLINE" -> entity.flag(16 | 64) ? List.of() : facing(entity, polyline(entity));
            case "LWPOLYLINE" -> facing(entity, lightPolyline(entity));
            case "ARC", "CIRCLE" -> facing(entity, arc(entity));
            default -> List.of();
        };
    }

    /** Mirroring in a CAD program often only turns an entity's plane over, which reverses its x axis. */
    static boolean isTurnedOver(Entity entity) {
        return entity.number(230, 1) < 0;
    }

    private static List<Coordinate> facing(Entity entity, List<Coordinate> points) {
        return isTurnedOver(entity)
                ? points.stream()
                        .map(point -> new Coordinate(-point.x, point.y))
                        .toList()
                : points;
    }

    private static List<Coordinate> polyline(Entity entity) {
        // Flag 16 marks the control points of a fitted spline, which are not on the line.
        List<Entity> vertices =
                entity.parts().stream().filter(vertex -> !vertex.flag(16)).toList();
        return bulged(
                vertices.stream().map(vertex -> vertex.point(10)).toList(),
                vertices.stream().mapToDouble(vertex -> vertex.number(42, 0)).toArray(),
                entity.flag(1));
    }

    private static List<Coordinate> lightPolyline(Entity entity) {
        List<Coordinate> corners = entity.points(10);
        double[] bulges = new double[corners.size()];
        int corner = -1;
        for (Group group : entity.groups()) {
            if (group.code() == 10) {
                corner++;
            } else if (group.code() == 42 && corner >= 0) {
                bulges[corner] = group.number();
            }
        }
        return bulged(corners, bulges, entity.flag(1));
    }

    /** A bulge is the tangent of a quarter of the arc's angle, positive counter-clockwise. */
    private static List<Coordinate> bulged(List<Coordinate> corners, double[] bulges, boolean closed) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Coordinate from = corners.get(i);
            Coordinate to = corners.get((i + 1) % corners.size());
            points.add(from);
            double sweep = closed || i + 1 < corners.size() ? 4 * Math.atan(bulges[i]) : 0;
            int steps = (int) Math.ceil(Math.abs(sweep) / STEP);
            for (int k = 1; k < steps; k++) {
                double t = (double) k / steps;
                double chord = from.distance(to) * Math.sin(t * sweep / 2) / Math.sin(sweep / 2);
                double angle = Math.atan2(to.y - from.y, to.x - from.x) + (t - 1) * sweep / 2;
                points.add(new Coordinate(from.x + chord * Math.cos(angle), from.y + chord * Math.sin(angle)));
            }
            Contents.limit(points.size());
        }
        if (closed && !points.isEmpty() && !points.get(0).equals2D(points.get(points.size() - 1))) {
            points.add(points.get(0));
        }
        return points;
    }

    private static List<Coordinate> arc(Entity entity) {
        return conic(
                entity.point(10),
                new Coordinate(entity.number(40, 0), 0),
                1,
                Math.toRadians(entity.is("ARC") ? entity.number(50, 0) : 0),
                Math.toRadians(entity.is("ARC") ? entity.number(51, 360) : 360));
    }

    private static List<Coordinate> ellipse(Entity entity) {
        double ratio = entity.number(40, 1) * (isTurnedOver(entity) ? -1 : 1);
        return conic(entity.point(10), entity.point(11), ratio, entity.number(41, 0), entity.number(42, 2 * Math.PI));
    }

    private static List<Coordinate> conic(Coordinate centre, Coordinate major, double ratio, double from, double to) {
        double sweep = to - from - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
        sweep = sweep < 1e-6 || sweep > 2 * Math.PI ? 2 * Math.PI : sweep;
        int steps = (int) Math.ceil(sweep / STEP);
        List<Coordinate> points = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            double cos = Math.cos(from + sweep * k / steps);
            double sin = ratio * Math.sin(from + sweep * k / steps);
            points.add(
                    new Coordinate(centre.x + cos * major.x - sin * major.y, centre.y + cos * major.y + sin * major.x));
        }
        return points;
    }
}
