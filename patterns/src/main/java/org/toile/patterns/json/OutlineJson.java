package org.toile.patterns.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Point;

/** An outline in a Toile file. An edge gives only its start, so moving a corner is one edit. */
final class OutlineJson {
    private OutlineJson() {}

    static Outline read(Field list, Unit unit) {
        List<Field> items = list.items();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Field edge = items.get(i).allowing("name", "from", "to", "arc", "controls", "through");
            Field end = edge.get("to").isPresent()
                    ? edge.get("to")
                    : items.get((i + 1) % items.size()).get("from");
            edges.add(edge(edge, unit.readPoint(edge.get("from")), unit.readPoint(end), unit));
        }
        return new Outline(edges);
    }

    static Map<Integer, String> names(Field list) {
        Map<Integer, String> names = new HashMap<>();
        List<Field> items = list.items();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).get("name").isPresent()) {
                names.put(i, items.get(i).get("name").text());
            }
        }
        return names;
    }

    static Edge edge(Field edge, Point start, Point end, Unit unit) {
        Field arc = edge.get("arc");
        Field controls = edge.get("controls");
        Field through = edge.get("through");
        if (Stream.of(arc, controls, through).filter(Field::isPresent).count() > 1) {
            throw edge.error("may have only one of arc, controls and through");
        }
        if (arc.isPresent()) {
            if (Math.abs(arc.number()) >= 360) {
                throw arc.expected("between -360 and 360 degrees");
            }
            return new Edge.Arc(start, end, Unit.DEGREE.read(arc));
        }
        if (controls.isPresent()) {
            List<Point> points = unit.readPoints(controls);
            return switch (points.size()) {
                case 1 -> new Edge.Quadratic(start, points.get(0), end);
                case 2 -> new Edge.Cubic(start, points.get(0), points.get(1), end);
                default -> throw controls.expected("a list of one or two points");
            };
        }
        if (through.isPresent()) {
            List<Point> points = new ArrayList<>(List.of(start));
            points.addAll(unit.readPoints(through));
            points.add(end);
            return new Edge.Polyline(points);
        }
        return new Edge.Line(start, end);
    }

    static ArrayNode write(Outline outline, Map<Integer, String> names, Unit unit) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        List<Edge> edges = outline.edges();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            ObjectNode node = list.addObject();
            if (names.containsKey(i)) {
                node.put("name", names.get(i));
            }
            write(edge, node, unit);
            if (!edge.end().equals(edges.get((i + 1) % edges.size()).start())) {
                node.set("to", unit.write(edge.end()));
            }
        }
        return list;
    }

    /** Its start and its shape. */
    static void write(Edge edge, ObjectNode node, Unit unit) {
        node.set("from", unit.write(edge.start()));
        if (edge instanceof Edge.Arc arc) {
            node.set("arc", Unit.DEGREE.write(arc.sweep()));
        } else if (edge instanceof Edge.Quadratic curve) {
            node.set("controls", unit.write(List.of(curve.control())));
        } else if (edge instanceof Edge.Cubic curve) {
            node.set("controls", unit.write(List.of(curve.first(), curve.second())));
        } else if (edge instanceof Edge.Polyline line) {
            node.set(
                    "through", unit.write(line.points().subList(1, line.points().size() - 1)));
        }
    }
}
