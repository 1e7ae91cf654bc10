package org.toile.patterns.svg;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.PatternException;

/** An XML element, or a run of text if its tag is {@link #TEXT}. Tags, and {@code href}, have lost their prefixes. */
record Node(String tag, Map<String, String> attributes, List<Node> children, int line) {
    static final String TEXT = "#text";

    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    boolean hasClass(String name) {
        return (" " + attribute("class") + " ").contains(" " + name + " ");
    }

    /** All the text in the element. */
    String text() {
        return tag.equals(TEXT)
                ? attribute(TEXT)
                : children.stream().map(Node::text).collect(Collectors.joining());
    }

    /** The element and everything in it, in document order. */
    Stream<Node> tree() {
        Stream.Builder<Node> nodes = Stream.builder();
        addTo(nodes);
        return nodes.build();
    }

    private void addTo(Stream.Builder<Node> nodes) {
        nodes.add(this);
        children.forEach(child -> child.addTo(nodes));
    }

    /** The text of its {@code title} child, or the empty string. */
    String title() {
        return children.stream()
                .filter(child -> child.tag().equals("title"))
                .findFirst()
                .map(title -> title.text().strip())
                .orElse("");
    }

    String describe(String fault) {
        return "line " + line + ": <" + tag + "> " + fault;
    }

    PatternException fault(String reason) {
        return new PatternException(describe(reason));
    }
}
