package org.toile.patterns.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.PatternException;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Pen;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.svg.Style.Paint;

/** Everything visible in an SVG file, in metres with y up. Only references within the file are followed. */
final class Scene {
    private static final Set<String> GROUPS = Set.of("g", "a", "switch", "svg", "symbol");
    private static final Set<String> SHAPES =
            Set.of("path", "line", "polyline", "polygon", "circle", "ellipse", "rect", "text", "use");
    private static final Pattern ENGLISH = Pattern.compile("^$|(^|[ ,])en\\b");
    private static final int MAX_POINTS = 2_000_000;
    private static final int MAX_DEPTH = 250;

    /**
     * One shape, text or {@code use} element.
     *
     * @param groups the groups that it is in, outermost first
     * @param origin where its x and y attributes put it
     */
    record Item(
            Node node, List<Node> groups, List<Stroke> strokes, Paint paint, List<Label> labels, Coordinate origin) {}

    /** What an element takes from those round it. */
    private record Context(AffineTransform place, Style style, Viewport viewport, List<Node> groups, Node parent) {}

    private final List<Item> items = new ArrayList<>();
    private final Map<String, Node> byId = new HashMap<>();
    private final Set<String> flaws = new LinkedHashSet<>();
    private final Styles styles;
    private final double unit;
    private long work;

    /** @param given metres per user unit; 0 to go by the file */
    Scene(Node root, Pixels pixels, double given, List<String> warnings) {
        styles = new Styles(root);
        root.tree().forEach(node -> byId.putIfAbsent(node.attribute("id"), node));
        Style style = styles.of(root, Style.NONE);
        Viewport page = Viewport.page(root, style, pixels, given, warnings);
        AffineTransform place = new AffineTransform(page.toParent());
        unit = Math.sqrt(Math.abs(place.getDeterminant()));
        try {
            if (given <= 0) {
                place.concatenate(Transforms.of(root, style, page.size()));
            }
        } catch (Flaw flaw) {
            throw new PatternException(String.valueOf(flaw.getMessage()));
        }
        visitAll(root.children(), new Context(place, style, page, List.of(), root));
    }

    List<Item> items() {
        return items;
    }

    /** Why elements were left out, each with its line. */
    List<String> flaws() {
        return List.copyOf(flaws);
    }

    /** Metres per user unit of the outer element. */
    double unit() {
        return unit;
    }

    static void limit(long points) {
        if (points > MAX_POINTS) {
            throw new PatternException("the drawing has more than " + MAX_POINTS + " points");
        }
    }

    private void visitAll(List<Node> nodes, Context context) {
        for (Node node : nodes) {
            charge(1);
            try {
                if (isDrawn(node)) {
                    visit(node, context);
                }
            } catch (Flaw flaw) {
                note(flaw);
            }
        }
    }

    /** No extension is supported, so Illustrator's private copy of the drawing is passed over. */
    private static boolean isDrawn(Node node) {
        return (GROUPS.contains(node.tag()) || SHAPES.contains(node.tag()))
                && !node.attributes().containsKey("requiredExtensions");
    }

    private void visit(Node node, Context outer) {
        // Charged by size, so that a few nested references cannot stand for billions of elements.
        charge(3 + (node.attributes().values().stream().mapToInt(String::length).sum() + styles.count(node)) / 100);
        Style style = styles.of(node, outer.style());
        boolean unused = node.tag().equals("symbol") && !outer.parent().tag().equals("use");
        if (unused || node.hasClass(SvgReader.MARKS) || style.hidesAll()) {
            return;
        }
        Viewport viewport = outer.viewport();
        AffineTransform place = new AffineTransform(outer.place());
        boolean ownBox = style.get("transform-box").equals("fill-box") && SHAPES.contains(node.tag());
        place.concatenate(Transforms.of(node, style, ownBox ? Shapes.bounds(node) : viewport.size()));
        if (node.tag().equals("svg") || node.tag().equals("symbol")) {
            viewport = viewport.inner(node, style, outer.parent());
            place.concatenate(viewport.toParent());
        } else if (SHAPES.contains(node.tag())
                && (style.isVisible() || node.tag().equals("text"))) {
            items.add(item(node, place, style, outer.groups()));
        }
        if (node.tag().equals("use")) {
            place.translate(Shapes.at(node, "x"), Shapes.at(node, "y"));
        }
        List<Node> children = children(node);
        if (!children.isEmpty()) {
            if (outer.groups().size() == MAX_DEPTH) {
                throw node.fault("refers to itself, or is nested more than " + MAX_DEPTH + " deep");
            }
            List<Node> inner = new ArrayList<>(outer.groups());
            inner.add(node);
            visitAll(children, new Context(place, style, viewport, inner, node));
        }
    }

    private List<Node> children(Node node) {
        if (node.tag().equals("use")
                && node.attribute("href").startsWith("#")
                && node.attribute("href").length() > 1) {
            return Stream.ofNullable(byId.get(node.attribute("href").substring(1)))
                    .toList();
        }
        if (node.tag().equals("switch")) {
            // It shows one child: the first for English or for any language, or else the first of all.
            charge(node.children().size());
            return node.children().stream()
                    .filter(Scene::isDrawn)
                    .min(Comparator.comparing(child ->
                            !ENGLISH.matcher(child.attribute("systemLanguage")).find()))
                    .stream()
                    .toList();
        }
        return GROUPS.contains(node.tag()) ? node.children() : List.of();
    }

    private Item item(Node node, AffineTransform place, Style style, List<Node> groups) {
        double scale = Math.sqrt(Math.abs(place.getDeterminant()));
        // Rounded to 0.05 mm, so that one pen under different transforms stays one pen.
        double weight = Math.rint(Lengths.user(style.get("stroke-width"), 1) * scale / 5e-5);
        boolean dashed = Lengths.user(style.get("stroke-dasharray"), 0) > 0;
        Pen pen = Pens.of(style, scale);
        List<Stroke> strokes = new ArrayList<>();
        for (List<Coordinate> line : Shapes.flatten(node, place, this::note)) {
            strokes.add(new Stroke(line, weight, dashed, pen));
            charge(line.size());
        }
        List<Label> labels = new ArrayList<>();
        if (node.tag().equals("text")) {
            charge(node.tree()
                    .mapToLong(part -> 1 + part.attribute(Node.TEXT).length() / 100)
                    .sum());
            Lettering words = new Lettering(node, style, styles);
            double height = Lengths.user(style.get("font-size"), 16) * scale;
            words.lines().forEach(line -> labels.add(new Label(line, origin(words.anchor(), place), height)));
        }
        return new Item(node, groups, strokes, style.paint(), labels, origin(node, place));
    }

    private void note(Flaw flaw) {
        flaws.add(String.valueOf(flaw.getMessage()));
    }

    private void charge(long points) {
        work += points;
        limit(work);
    }

    private static Coordinate origin(Node node, AffineTransform place) {
        Point2D at = place.transform(new Point2D.Double(Shapes.at(node, "x"), Shapes.at(node, "y")), null);
        return new Coordinate(at.getX(), at.getY());
    }
}
