package org.toile.patterns.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Stroke;

/** Everything visible in an SVG file, in metres with y up. Only references within the file are followed. */
final class Scene {
    private static final Set<String> GROUPS = Set.of("g", "a", "switch", "svg", "symbol");
    private static final int MAX_POINTS = 2_000_000;
    private static final int MAX_DEPTH = 250;

    /**
     * One shape, text or {@code use} element.
     *
     * @param groups the groups that it is in, outermost first
     * @param stroked false for a shape that is only filled
     * @param origin where its x and y attributes put it
     */
    record Item(
            Node node,
            List<Node> groups,
            List<Stroke> strokes,
            boolean stroked,
            List<Label> labels,
            Coordinate origin) {}

    private final List<Item> items = new ArrayList<>();
    private final Map<String, Node> byId = new HashMap<>();
    private final Styles styles;
    private long work;

    private Scene(Node root) {
        styles = new Styles(root);
        root.tree().forEach(node -> byId.putIfAbsent(node.attribute("id"), node));
    }

    static List<Item> of(Node root, AffineTransform page) {
        Scene scene = new Scene(root);
        Map<String, String> style = scene.styles.of(root, Map.of());
        root.children().forEach(child -> scene.visit(child, page, style, List.of()));
        return scene.items;
    }

    static void limit(long points) {
        if (points > MAX_POINTS) {
            throw new PatternException("the drawing has more than " + MAX_POINTS + " points");
        }
    }

    private void visit(Node node, AffineTransform outer, Map<String, String> inherited, List<Node> groups) {
        if (node.tag().equals(Node.TEXT)) {
            return;
        }
        // Charged by size, so that a few nested references cannot stand for billions of elements.
        work += 4 + node.attributes().values().stream().mapToInt(String::length).sum() / 100;
        limit(work);
        Map<String, String> style = styles.of(node, inherited);
        boolean unused = node.tag().equals("symbol")
                && (groups.isEmpty() || !groups.get(groups.size() - 1).tag().equals("use"));
        if (unused || node.hasClass(SvgReader.MARKS) || "none".equals(style.get("display"))) {
            return;
        }
        AffineTransform place = new AffineTransform(outer);
        place.concatenate(Shapes.transform(node));
        List<Node> children = GROUPS.contains(node.tag()) ? node.children() : List.of();
        if (node.tag().equals("svg")) {
            place.concatenate(Lengths.nested(node));
        } else if (children.isEmpty() && !"hidden".equals(style.get("visibility"))) {
            items.add(item(node, place, style, groups));
        }
        if (node.tag().equals("use") && node.attribute("href").matches("#.+")) {
            Node target = byId.get(node.attribute("href").substring(1));
            children = target == null ? List.of() : List.of(target);
            place.translate(Shapes.at(node, "x"), Shapes.at(node, "y"));
        }
        if (!children.isEmpty()) {
            if (groups.size() == MAX_DEPTH) {
                throw node.fault("refers to itself, or is nested more than " + MAX_DEPTH + " deep");
            }
            List<Node> inner = new ArrayList<>(groups);
            inner.add(node);
            children.forEach(child -> visit(child, place, style, inner));
        }
    }

    private Item item(Node node, AffineTransform place, Map<String, String> style, List<Node> groups) {
        double scale = Math.sqrt(Math.abs(place.getDeterminant()));
        // Rounded to 0.05 mm, so that one pen under different transforms stays one pen.
        double weight = Math.rint(Lengths.user(style.getOrDefault("stroke-width", ""), 1) * scale / 5e-5);
        boolean dashed = Lengths.user(style.getOrDefault("stroke-dasharray", ""), 0) > 0;
        List<Stroke> strokes = new ArrayList<>();
        for (List<Coordinate> line : Shapes.flatten(node, place)) {
            strokes.add(new Stroke(line, weight, dashed));
            work += line.size();
        }
        List<Label> labels = new ArrayList<>();
        if (node.tag().equals("text")) {
            Node anchor = node.tree()
                    .filter(part -> part.attributes().containsKey("x"))
                    .findFirst()
                    .orElse(node);
            double height = Lengths.user(style.getOrDefault("font-size", ""), 16) * scale;
            for (String line : lines(node)) {
                labels.add(new Label(line, origin(anchor, place), height));
                work += 1 + line.length() / 100;
            }
        }
        boolean stroked = !style.getOrDefault("stroke", "none").equals("none");
        return new Item(node, groups, strokes, stroked, labels, origin(node, place));
    }

    /** Illustrator splits words over spans to kern them; only a span at another height starts a new line. */
    private static List<String> lines(Node text) {
        StringBuilder all = new StringBuilder();
        String y = text.attribute("y");
        for (Node part : text.tree().toList()) {
            String own = part.attribute("y");
            if ((!own.isEmpty() && !own.equals(y))
                    || Shapes.at(part, "dy") > 0
                    || part.attribute("sodipodi:role").equals("line")) {
                all.append('\n');
            }
            y = own.isEmpty() ? y : own;
            all.append(part.attribute(Node.TEXT).replace('\n', ' '));
        }
        return all.toString()
                .lines()
                .map(line -> line.replaceAll("[\\s\\h]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static Coordinate origin(Node node, AffineTransform place) {
        Point2D at = place.transform(new Point2D.Double(Shapes.at(node, "x"), Shapes.at(node, "y")), null);
        return new Coordinate(at.getX(), at.getY());
    }
}
