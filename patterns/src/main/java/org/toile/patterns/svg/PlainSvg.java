package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.drawing.Sketch;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;

/** Drawings from Seamly2D, Valentina, Inkscape and Illustrator, whose lines do not say what they are. */
final class PlainSvg {
    private static final Pattern AUTOMATIC = Pattern.compile(
            "(?i)(g|path|rect|polygon|polyline|svg|use|group|layer|ebene|calque|capa|xmlid|surface)?[\\d_ -]*");
    private static final Pattern ESCAPE = Pattern.compile("_x([2-7]\\p{XDigit})_");

    private PlainSvg() {}

    static List<Tracing> trace(List<Item> all) {
        // Shapes that are only filled are lettering and arrowheads, unless the drawing has nothing else.
        List<Item> items = all.stream().filter(Item::stroked).toList();
        List<Tracing> pieces = trace(items, all);
        if (pieces.isEmpty()) {
            items = all;
            pieces = trace(items, all);
        }
        name(pieces, items);
        return pieces;
    }

    private static List<Tracing> trace(List<Item> lines, List<Item> texts) {
        return new Sketch(
                        lines.stream().flatMap(item -> item.strokes().stream()).toList(),
                        texts.stream().flatMap(item -> item.labels().stream()).toList())
                .trace();
    }

    /** The outermost element that holds one piece's outline and no other's gives its name, if a person chose that. */
    private static void name(List<Tracing> pieces, List<Item> items) {
        Map<Coordinate, Item> byStart = new HashMap<>();
        for (Item item : items) {
            item.strokes().forEach(stroke -> byStart.merge(key(stroke.start()), item, PlainSvg::longer));
        }
        List<List<Node>> owners = new ArrayList<>();
        IdentityHashMap<Node, Integer> piecesIn = new IdentityHashMap<>();
        for (Tracing piece : pieces) {
            Item item = piece.cut.points().stream()
                    .map(point -> byStart.get(key(point)))
                    .filter(Objects::nonNull)
                    .reduce(PlainSvg::longer)
                    .orElse(null);
            List<Node> nodes = new ArrayList<>(item == null ? List.of() : item.groups());
            if (item != null && item.strokes().get(0).isClosed()) {
                nodes.add(item.node());
                cutOuts(piece, item);
            }
            nodes.forEach(node -> piecesIn.merge(node, 1, Integer::sum));
            owners.add(nodes);
        }
        for (int i = 0; i < pieces.size(); i++) {
            Tracing piece = pieces.get(i);
            owners.get(i).stream()
                    .filter(node -> piecesIn.getOrDefault(node, 0) == 1)
                    .map(PlainSvg::chosenName)
                    .filter(name -> !AUTOMATIC.matcher(name).matches()
                            && SizeLayers.named(name).isEmpty())
                    .findFirst()
                    .ifPresent(name -> {
                        piece.label = piece.name + "; " + piece.label;
                        piece.name = name;
                    });
        }
    }

    /** Further loops in the outline's own path, well inside the sew line, are holes. */
    private static void cutOuts(Tracing piece, Item item) {
        for (Stroke loop : item.strokes()) {
            if (loop.isClosed()
                    && loop.ring().area() > 1e-4
                    && piece.line().contains(loop.start())
                    && loop.ring().gapsTo(piece.line(), 20)[0] > 0.005) {
                piece.holes.add(loop.ring());
            }
        }
    }

    static String chosenName(Node node) {
        for (String attribute : List.of("inkscape:label", "data-name")) {
            if (!node.attribute(attribute).isEmpty()) {
                return node.attribute(attribute);
            }
        }
        return ESCAPE.matcher(node.attribute("id"))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static Item longer(Item one, Item other) {
        return other.strokes().get(0).length() > one.strokes().get(0).length() ? other : one;
    }

    /** To the millimetre. */
    private static Coordinate key(Coordinate point) {
        return new Coordinate((int) Math.round(point.x * 1000), (int) Math.round(point.y * 1000));
    }
}
