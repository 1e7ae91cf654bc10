package org.toile.patterns.svg;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that a {@code text} element shows, without its tooltips and hidden spans. */
final class Lettering {
    private static final Set<String> SPANS = Set.of("tspan", "textPath", "a");

    private final Node text;
    private final Styles styles;
    private final StringBuilder all = new StringBuilder();
    private @Nullable Node anchor;
    private String y;

    Lettering(Node text, Style style, Styles styles) {
        this.text = text;
        this.styles = styles;
        y = text.attribute("y");
        add(text, style);
    }

    List<String> lines() {
        return all.toString()
                .lines()
                .map(line -> line.replaceAll("[\\s\\h]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The element whose x and y place the words. */
    Node anchor() {
        return anchor == null ? text : anchor;
    }

    /** Illustrator splits words over spans to kern them; only a span at another height starts a new line. */
    private void add(Node span, Style style) {
        String own = span.attribute("y");
        if ((!own.isEmpty() && !own.equals(y))
                || Shapes.at(span, "dy") > 0
                || span.attribute("sodipodi:role").equals("line")) {
            all.append('\n');
        }
        y = own.isEmpty() ? y : own;
        if (anchor == null && span.attributes().containsKey("x")) {
            anchor = span;
        }
        for (Node child : span.children()) {
            if (SPANS.contains(child.tag())) {
                Style inner = styles.of(child, style);
                if (!inner.hidesAll()) {
                    add(child, inner);
                }
            } else if (style.isVisible() && !style.isClear()) {
                all.append(child.attribute(Node.TEXT).replace('\n', ' '));
            }
        }
    }
}
