package org.toile.patterns.svg;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.drawing.Traced;
import org.toile.patterns.svg.Scene.Item;

/** A nest of sizes drawn over one another, each on a layer named for it. What is on no such layer belongs to all. */
final class SizeLayers {
    /** A bare number may be a piece's, so it needs the word before it. */
    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?:size|größe|gr\\.|taille|talla|maat)[ _:-]{0,3}(\\d[\\w/.-]{0,8}|\\d?X{0,4}[SML])|(\\d?X{0,4}[SML])");

    private final IdentityHashMap<Node, String> sizeOfGroup = new IdentityHashMap<>();

    private SizeLayers() {}

    static Traced trace(List<Item> items, @Nullable String wanted) {
        SizeLayers layers = new SizeLayers();
        List<String> sizes = items.stream()
                .map(layers::sizeOf)
                .filter(size -> !size.isEmpty())
                .distinct()
                .toList();
        if (sizes.size() < 2) {
            return Traced.unsized(PlainSvg.trace(items), wanted);
        }
        String size = Traced.choose(sizes, sizes.get(sizes.size() / 2), wanted);
        List<Item> chosen = items.stream()
                .filter(item -> List.of("", size).contains(layers.sizeOf(item)))
                .toList();
        return new Traced(sizes, size, PlainSvg.trace(chosen));
    }

    /** The size that a name stands for; empty if it is no size's. */
    static String named(String name) {
        Matcher size = NAME.matcher(name.strip());
        return size.matches() ? size.group(size.group(1) == null ? 2 : 1) : "";
    }

    private String sizeOf(Item item) {
        return item.groups().stream()
                .map(group -> sizeOfGroup.computeIfAbsent(group, node -> named(PlainSvg.chosenName(node))))
                .filter(size -> !size.isEmpty())
                .findFirst()
                .orElse("");
    }
}
