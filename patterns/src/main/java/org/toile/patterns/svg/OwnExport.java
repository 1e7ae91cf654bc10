package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.drawing.Stroke;
import org.toile.patterns.drawing.Tracing;
import org.toile.patterns.svg.Scene.Item;

/** The flat pieces that Toile writes: a group for each, with a title, and classes that say what its lines are. */
final class OwnExport {
    private final List<List<Item>> groups = new ArrayList<>();
    private final List<Item> others = new ArrayList<>();

    OwnExport(List<Item> items) {
        IdentityHashMap<Node, List<Item>> byGroup = new IdentityHashMap<>();
        items.stream()
                .filter(item -> !item.groups().isEmpty())
                .forEach(item -> byGroup.computeIfAbsent(parent(item), unused -> new ArrayList<>())
                        .add(item));
        byGroup.entrySet().removeIf(group -> !isPiece(group.getKey(), group.getValue()));
        for (Item item : items) {
            List<Item> group = item.groups().isEmpty() ? null : byGroup.get(parent(item));
            if (group == null) {
                others.add(item);
            } else if (item.node().hasClass("sewline") && !item.strokes().isEmpty()) {
                groups.add(group);
            }
        }
    }

    /** Whatever else is in the file, such as pieces that were added in a drawing program. */
    List<Item> others() {
        return others;
    }

    List<Tracing> pieces() {
        return groups.stream().map(OwnExport::piece).toList();
    }

    private static boolean isPiece(Node group, List<Item> items) {
        return !group.title().isEmpty()
                && lines(items, "grainline-arrow").findAny().isPresent()
                && items.stream()
                                .filter(item -> item.node().hasClass("sewline"))
                                .count()
                        == 1;
    }

    private static Tracing piece(List<Item> items) {
        List<Stroke> loops = lines(items, "sewline").toList();
        Tracing piece = new Tracing(parent(items.get(0)).title(), loops.get(0).ring());
        loops.stream().skip(1).forEach(hole -> piece.holes.add(hole.ring()));
        lines(items, "notch")
                .forEach(dot -> piece.notches.add(dot.ring().bounds().centre()));
        lines(items, "grainline").forEach(line -> piece.grain = line.chord().angle());
        items.forEach(item -> item.labels().forEach(label -> piece.inside.words.add(label.text())));
        return piece;
    }

    private static Stream<Stroke> lines(List<Item> items, String kind) {
        return items.stream().filter(item -> item.node().hasClass(kind)).flatMap(item -> item.strokes().stream());
    }

    private static Node parent(Item item) {
        return item.groups().get(item.groups().size() - 1);
    }
}
