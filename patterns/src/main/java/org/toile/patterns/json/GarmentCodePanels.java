package org.toile.patterns.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/** Turns the panels of one GarmentCode file into pieces, keeping the numbers of their edges. */
final class GarmentCodePanels {
    private static final Point ORIGIN = new Point(0, 0);

    private final double unitsInMetre;
    private final boolean absoluteControls;
    private final boolean centred;

    GarmentCodePanels(Field properties) {
        Field units = properties.get("units_in_meter");
        unitsInMetre = units.number(100);
        if (unitsInMetre <= 0) {
            throw units.expected("above zero");
        }
        Field coordinates = properties.get("curvature_coords");
        absoluteControls = switch (coordinates.text("relative")) {
            case "relative" -> false;
            case "absolute" -> true;
            default -> throw coordinates.expected("\"relative\" or \"absolute\"");
        };
        centred = properties.get("normalize_panel_translation").flag();
    }

    Piece read(String name, Field panel) {
        List<Point> vertices = new ArrayList<>();
        for (Field vertex : panel.get("vertices").items()) {
            vertices.add(position(vertex));
        }
        List<Edge> edges = new ArrayList<>();
        Map<Integer, String> labels = new HashMap<>();
        for (Field edge : panel.get("edges").items()) {
            String label = edge.get("label").text("");
            if (!label.isEmpty()) {
                labels.put(edges.size(), label);
            }
            List<Field> ends = edge.get("endpoints").items(2);
            edges.add(curve(vertex(ends.get(0), vertices), vertex(ends.get(1), vertices), edge.get("curvature")));
        }
        Point centre = centred ? vertices.stream().reduce(ORIGIN, Point::plus).times(1.0 / vertices.size()) : ORIGIN;
        Outline outline = new Outline(edges).mapped(point -> point.minus(centre));

        // A clockwise panel shows its wrong side. Mirrored and then turned over, it covers the same points in space.
        boolean wrongSideUp = outline.signedArea() < 0;
        return Piece.of(name, wrongSideUp ? outline.mapped(Point::mirrored) : outline)
                .withPlacement(placement(panel, centre, wrongSideUp))
                .withLabels(panel.get("label").text(""), labels);
    }

    private Placement placement(Field panel, Point shift, boolean turnedOver) {
        double[] at = triple(panel.get("translation"));
        double[] degrees = triple(panel.get("rotation"));
        // Rz(c) Ry(b) Rx(a) Ry(180) = Rz(c) Ry(b + 180) Rx(-a)
        return new Placement.InSpace(
                at[0] / unitsInMetre + shift.x(),
                at[1] / unitsInMetre + shift.y(),
                at[2] / unitsInMetre,
                Math.toRadians(turnedOver ? 0 - degrees[0] : degrees[0]),
                Math.toRadians(turnedOver ? degrees[1] + 180 : degrees[1]),
                Math.toRadians(degrees[2]));
    }

    private static double[] triple(Field field) {
        return field.isPresent()
                ? field.items(3).stream().mapToDouble(Field::number).toArray()
                : new double[3];
    }

    private Edge curve(Point start, Point end, Field curvature) {
        if (!curvature.isPresent()
                || (curvature.node().isArray() && curvature.node().isEmpty())) {
            return new Edge.Line(start, end);
        }
        if (curvature.node().isArray()) {
            return new Edge.Quadratic(
                    start, absoluteControls ? position(curvature) : relative(start, end, curvature), end);
        }
        Field params = curvature.get("params");
        return switch (curvature.get("type").text()) {
            case "quadratic" ->
                new Edge.Quadratic(start, relative(start, end, params.items(1).get(0)), end);
            case "cubic" -> {
                List<Field> controls = params.items(2);
                yield new Edge.Cubic(
                        start, relative(start, end, controls.get(0)), relative(start, end, controls.get(1)), end);
            }
            case "circle" -> arc(start, end, params.items(3));
            default -> throw curvature.get("type").expected("\"quadratic\", \"cubic\" or \"circle\"");
        };
    }

    /** The parameters are the radius, whether the arc is over half a turn, and whether it runs counter-clockwise. */
    private Edge arc(Point start, Point end, List<Field> params) {
        double radius = params.get(0).number() / unitsInMetre;
        if (radius <= 0) {
            throw params.get(0).expected("a radius above zero");
        }
        double small = 2 * StrictMath.asin(Math.min(1, start.distance(end) / (2 * radius)));
        double sweep = params.get(1).flag() ? 2 * Math.PI - small : small;
        return new Edge.Arc(start, end, params.get(2).flag() ? sweep : -sweep);
    }

    /** A control point given along the chord and to its left, both in lengths of the chord. */
    private static Point relative(Point start, Point end, Field control) {
        List<Field> shares = control.items(2);
        return start.towards(end, shares.get(0).number())
                .plus(end.minus(start).left().times(shares.get(1).number()));
    }

    private Point position(Field field) {
        List<Field> xy = field.items(2);
        return new Point(xy.get(0).number() / unitsInMetre, xy.get(1).number() / unitsInMetre);
    }

    private static Point vertex(Field index, List<Point> vertices) {
        if (index.integer() < 0 || index.integer() >= vertices.size()) {
            throw index.expected("one of the panel's " + vertices.size() + " vertices, counted from 0");
        }
        return vertices.get(index.integer());
    }
}
