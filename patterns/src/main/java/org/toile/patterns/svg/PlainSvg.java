package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Penned;
import org.toile.patterns.drawing.SizeLayers;
import org.toile.patterns.drawing.SizeNames;
import org.toile.patterns.drawing.SizeStyles;
import org.toile.patterns.drawing.Sketch;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;
import org.toile.patterns.svg.Style.Paint;

/** Drawings from Seamly2D, Valentina, Inkscape and Illustrator, whose lines do not say what they are. */
final class PlainSvg {
    private static final Pattern AUTOMATIC = Pattern.compile(
            "(?i)(g|path|rect|polygon|polyline|svg|use|group|layer|ebene|calque|capa|xmlid|surface)?[\\d_ -]*");
    private static final Pattern ESCAPE = Pattern.compile("_x([2-7]\\p{XDigit})_");

    private PlainSvg() {}

    static Traced trace(List<Item> items, @Nullable String wanted, List<String> warnings) {
        SizeLayers<Item> layers = new SizeLayers<>(
                items,
                item -> Stream.concat(item.groups().stream(), Stream.of(item.node()))
                        .map(PlainSvg::chosenName)
                        .toList(),
                Item::strokes);
        return (layers.areSizes() ? Optional.<Traced>empty() : byStyle(items, wanted, warnings))
                .orElseGet(() -> layers.trace("", wanted, chosen -> pieces(chosen, warnings), warnings));
    }

    private static Optional<Traced> byStyle(List<Item> items, @Nullable String wanted, List<String> warnings) {
        List<Penned<Item>> lines = those(items, item -> item.paint() == Paint.STROKED).stream()
                .flatMap(item -> item.strokes().stream().map(stroke -> new Penned<>(stroke, item)))
                .toList();
        List<Label> labels =
                items.stream().flatMap(item -> item.labels().stream()).toList();
        return SizeStyles.trace(
                lines,
                labels,
                wanted,
                (own, words) -> pieces(narrowed(items, own, Set.copyOf(words)), warnings),
                warnings);
    }

    /** The items with only these of their stroked lines and of their texts. */
    private static List<Item> narrowed(List<Item> items, List<Penned<Item>> lines, Set<Label> labels) {
        IdentityHashMap<Item, List<Stroke>> kept = new IdentityHashMap<>();
        lines.forEach(line ->
                kept.computeIfAbsent(line.owner(), item -> new ArrayList<>()).add(line.stroke()));
        return items.stream()
                .map(item -> new Item(
                        item.node(),
                        item.groups(),
                        item.paint() == Paint.STROKED ? kept.getOrDefault(item, List.of()) : item.strokes(),
                        item.paint(),
                        item.labels().stream().filter(labels::contains).toList(),
                        item.origin()))
                .toList();
    }

    /** From what is stroked and the larger filled shapes; failing that, from all that shows, and last from all. */
    private static List<Tracing> pieces(List<Item> all, List<String> warnings) {
        List<Item> items = those(all, item -> item.paint() == Paint.STROKED);
        List<Tracing> pieces = trace(items, all);
        Set<Item> filled = Collections.newSetFromMap(new IdentityHashMap<>());
        if (!pieces.isEmpty() && filled.addAll(FilledShapes.pieces(all, pieces, warnings))) {
            items = all.stream()
                    .filter(item -> item.paint() == Paint.STROKED || filled.contains(item))
                    .map(item -> filled.contains(item) ? FilledShapes.closed(item) : item)
                    .toList();
            pieces = trace(items, all);
        }
        for (Paint faintest : List.of(Paint.FILLED, Paint.BLANK, Paint.NONE)) {
            List<Item> more = pieces.isEmpty() ? those(all, item -> item.paint().compareTo(faintest) <= 0) : items;
            if (more.size() > items.size()) {
                items = more;
                pieces = trace(items, all);
            }
        }
        name(pieces, items);
        return pieces;
    }

    private static List<Item> those(List<Item> items, Predicate<Item> wanted) {
        return items.stream().filter(wanted).toList();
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
                    .flatMap(node -> Stream.of(chosenName(node), node.title()))
                    .filter(name -> !AUTOMATIC.matcher(name).matches()
                            && SizeNames.alone(name).isEmpty())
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

    private static String chosenName(Node node) {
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
