package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;

/** FreeSewing's drawings, read by their ids, classes and markers, which are the same in every language. */
final class FreeSewing {
    private static final String PART = "-part-";
    private static final List<String> MATERIALS = List.of("fabric", "various", "lining", "canvas", "interfacing");
    private static final List<String> NO_MARKING = List.of("sa", "hidden", "scalebox", "logo", "bartack");
    private static final int MOST_IN_PART = 8;

    /** Paths of one outline meet within this, m. */
    private static final double JOINED = 2e-4;

    private FreeSewing() {}

    /** Each part's items under its name; empty if the drawing is not FreeSewing's. */
    static Map<String, List<Item>> parts(List<Item> items) {
        Map<String, List<Item>> parts = new LinkedHashMap<>();
        for (Item item : items) {
            for (Node group : item.groups()) {
                String id = group.attribute("id");
                if (id.startsWith("fs-") && id.contains(PART)) {
                    parts.computeIfAbsent(id.substring(id.indexOf(PART) + PART.length()), unused -> new ArrayList<>())
                            .add(item);
                }
            }
        }
        return parts;
    }

    static List<Tracing> trace(Map<String, List<Item>> parts, List<String> warnings) {
        List<Tracing> pieces = new ArrayList<>();
        parts.forEach((name, items) -> {
            List<Stroke> lines = lines(items, MATERIALS.subList(0, 2));
            String material = "";
            for (String other : MATERIALS.subList(2, MATERIALS.size())) {
                if (lines.isEmpty()) {
                    lines = lines(items, List.of(other));
                    material = other;
                }
            }
            List<Ring> outlines = outlines(joined(lines), items);
            if (outlines.isEmpty()) {
                warnings.add("Part \"" + name + "\" has no outline.");
            }
            for (Ring outline : outlines) {
                String letter = outlines.size() == 1 ? "" : Character.toString('a' + outlines.indexOf(outline));
                List<Item> own = items.stream()
                        .filter(item -> nearest(outlines, item).equals(outline))
                        .toList();
                Tracing piece = new Tracing(name + letter, outline);
                piece.sew = outline;
                Set<Stroke> darts = lines.stream().filter(piece::offerDart).collect(Collectors.toSet());
                own.forEach(item -> mark(piece, item));
                own.forEach(item -> markInside(piece, item, darts));
                FreeSewingText.describe(
                        piece,
                        own.stream().flatMap(item -> item.labels().stream()).toList(),
                        material,
                        warnings);
                pieces.add(piece);
            }
        });
        return pieces;
    }

    /** With the loop that several paths make, if that is clearly larger than any one of them. */
    private static List<Stroke> joined(List<Stroke> lines) {
        double largest =
                lines.stream().mapToDouble(line -> line.ring().area()).max().orElse(0);
        Stream<Stroke> loops = Stroke.chain(lines, JOINED).stream()
                .filter(loop -> loop.isClosed() && loop.ring().area() > 1.2 * largest);
        return Stream.concat(loops, lines.stream()).toList();
    }

    /** The largest line, and any solid loop beside it: a part may hold more than one piece. In the order drawn. */
    private static List<Ring> outlines(List<Stroke> lines, List<Item> items) {
        Set<Stroke> solid = items.stream()
                .filter(FreeSewing::isSolidFabric)
                .flatMap(item -> item.strokes().stream())
                .collect(Collectors.toSet());
        List<Stroke> found = new ArrayList<>();
        lines.stream()
                .filter(line -> line.ring().area() >= 1e-6)
                .sorted(Comparator.comparingDouble(line -> -line.ring().area()))
                .forEach(line -> {
                    if (found.isEmpty()
                            || (found.size() < MOST_IN_PART
                                    && line.isClosed()
                                    && solid.contains(line)
                                    && found.stream().allMatch(other -> areApart(line, other)))) {
                        found.add(line);
                    }
                });
        found.sort(Comparator.comparingInt(lines::indexOf));
        return found.stream().map(Stroke::ring).toList();
    }

    private static boolean areApart(Stroke one, Stroke other) {
        return one.points().stream().noneMatch(other.ring()::contains);
    }

    private static Ring nearest(List<Ring> outlines, Item item) {
        Coordinate at = item.strokes().isEmpty()
                ? item.labels().stream().map(Label::at).findFirst().orElse(item.origin())
                : item.strokes().get(0).chord().midPoint();
        return Collections.min(outlines, Comparator.comparingDouble(ring -> ring.contains(at) ? 0 : ring.distance(at)));
    }

    private static boolean isSolidFabric(Item item) {
        return item.node().attribute("class").equals("fabric") && !isInSymbol(item);
    }

    private static boolean isInSymbol(Item item) {
        return item.groups().stream().anyMatch(group -> group.tag().equals("use"));
    }

    /** Seam lines and darts: the paths in a material's class or none, but for allowances and the insides of symbols. */
    private static List<Stroke> lines(List<Item> items, List<String> materials) {
        return items.stream()
                .filter(item -> item.node().attribute("class").isEmpty()
                        || materials.stream().anyMatch(item.node()::hasClass))
                .filter(item -> !item.node().hasClass("sa"))
                .filter(item -> !isInSymbol(item))
                .flatMap(item -> item.strokes().stream())
                .toList();
    }

    private static void mark(Tracing piece, Item item) {
        String marker = item.node().attribute("marker-start");
        if (item.node().attribute("href").equals("#notch")) {
            piece.notches.add(item.origin());
        } else if (item.node().attribute("href").equals("#bnotch")) {
            // FreeSewing's own sign for the back becomes the usual one, a double notch.
            if (piece.cut.distance(item.origin()) < 0.002) {
                double station = piece.cut.locate(item.origin());
                piece.notches.addAll(List.of(piece.cut.at(station - 0.003), piece.cut.at(station + 0.003)));
            }
        } else if (!item.strokes().isEmpty()) {
            LineSegment line = item.strokes().get(0).chord();
            if (marker.contains("cutonfold")) {
                piece.fold = line;
            }
            if (marker.contains("grainline") || (marker.contains("cutonfold") && Double.isNaN(piece.grain))) {
                piece.grain = line.angle();
            }
        }
    }

    /** Arrows, which have markers, are the grain, the fold and dimensions. A hidden line only carries text. */
    private static void markInside(Tracing piece, Item item, Set<Stroke> darts) {
        Node node = item.node();
        if (node.attribute("href").equals("#button")) {
            piece.inside.buttons.add(item.origin());
        } else if (node.attribute("href").startsWith("#buttonhole")) {
            piece.inside.buttonholes.add(item.origin());
        } else if (!isInSymbol(item)
                && node.attribute("marker-start").isEmpty()
                && node.attribute("marker-end").isEmpty()
                && NO_MARKING.stream().noneMatch(node::hasClass)) {
            List<Stroke> lines = item.strokes().stream()
                    .filter(line -> !darts.contains(line))
                    .toList();
            piece.inside.lines.addAll(lines);
            if (isSolidFabric(item)) {
                piece.cutLines.addAll(lines);
            }
        }
    }
}
