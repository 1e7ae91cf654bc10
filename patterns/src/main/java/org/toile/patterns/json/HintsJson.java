package org.toile.patterns.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.toile.patterns.Hints;

/** A hints file, described in docs/importing.md. Its seams are written as a Toile file's are. */
public final class HintsJson {
    private HintsJson() {}

    public static Hints read(JsonNode root) {
        Field file = Field.root(root).allowing("pieces", "with", "without", "seams");
        Map<String, String> pieces = new HashMap<>();
        if (file.get("pieces").isPresent()) {
            file.get("pieces")
                    .keys()
                    .forEach(name -> pieces.put(name, words(file.get("pieces").get(name))));
        }
        return new Hints(
                pieces,
                names(file.get("with")),
                names(file.get("without")),
                file.get("seams").itemsIfAny().stream()
                        .map(seam ->
                                new Hints.Joint(side(seam.allowing("a", "b").get("a"), 0), side(seam.get("b"), 1)))
                        .toList());
    }

    /** All but the seams, which a garment keeps as its own. */
    public static ObjectNode writePieces(Hints hints) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        hints.pieces().forEach(node.putObject("pieces")::put);
        hints.with().forEach(node.putArray("with")::add);
        hints.without().forEach(node.putArray("without")::add);
        return node;
    }

    private static String words(Field kind) {
        String words = kind.text().strip().toLowerCase(Locale.ROOT);
        if (Hints.WORDS.stream().noneMatch(words::contains)) {
            throw kind.expected("one of " + String.join(", ", Hints.WORDS));
        }
        return words;
    }

    /** A single name needs no list round it. */
    private static Set<String> names(Field list) {
        return list.node().isTextual()
                ? Set.of(list.text())
                : list.itemsIfAny().stream().map(Field::text).collect(Collectors.toSet());
    }

    private static List<Hints.Stretch> side(Field side, int start) {
        return side.oneOrMore().stream().map(part -> stretch(part, start)).toList();
    }

    private static Hints.Stretch stretch(Field part, int start) {
        part.allowing("piece", "edge", "from", "to");
        double from = part.get("from").share(start);
        double to = part.get("to").share(1 - start);
        if (from == to) {
            throw part.error("has no length: from and to are the same");
        }
        return new Hints.Stretch(part.get("piece").text(), part.get("edge").integer(), from, to);
    }
}
