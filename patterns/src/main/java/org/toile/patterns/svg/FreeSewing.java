package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.LineSegment;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.PieceText;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;

/** FreeSewing's drawings, read by their ids, classes and markers, which are the same in every language. */
final class FreeSewing {
    private static final String PART = "-part-";
    private static final List<String> MATERIALS = List.of("fabric", "various", "lining", "canvas", "interfacing");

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
            Stroke seam = lines.stream()
                    .max(Comparator.comparingDouble(line -> line.ring().area()))
                    .orElse(null);
            if (seam == null || seam.ring().area() < 1e-6) {
                warnings.add("Part \"" + name + "\" has no outline.");
            } else {
                Tracing piece = new Tracing(name, seam.ring());
                piece.sew = piece.cut;
                lines.stream().filter(line -> !line.equals(seam)).forEach(piece::offerDart);
                items.forEach(item -> mark(piece, item));
                describe(piece, items, material);
                pieces.add(piece);
            }
        });
        return pieces;
    }

    /** Seam lines and darts: the paths in a material's class or none, but for allowances and the insides of symbols. */
    private static List<Stroke> lines(List<Item> items, List<String> materials) {
        return items.stream()
                .filter(item -> item.node().attribute("class").isEmpty()
                        || materials.stream().anyMatch(item.node()::hasClass))
                .filter(item -> !item.node().hasClass("sa"))
                .filter(item ->
                        item.groups().stream().noneMatch(group -> group.tag().equals("use")))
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

    /** The first cutting instruction, whether translated or still in keys: "plugin-annotations:cut,2,...". */
    private static void describe(Tracing piece, List<Item> items, String material) {
        String cutting = items.stream()
                .flatMap(item -> item.labels().stream())
                .map(label -> label.text()
                        .replace("plugin-annotations:", "")
                        .replace(',', ' ')
                        .strip())
                .filter(text -> text.matches("(?i)cut \\d.*"))
                .limit(1)
                .collect(Collectors.joining());
        PieceText.apply(piece, List.of(new Label((cutting + " " + material).strip(), piece.cut.point(0), 0)));
    }
}
