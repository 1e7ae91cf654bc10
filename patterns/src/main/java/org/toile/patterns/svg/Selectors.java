package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.helper.ValidationException;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.select.Selector;
import org.toile.patterns.PatternException;

/** Finds the elements that a CSS selector selects: by an index if it is one tag, class or id, or else with jsoup. */
final class Selectors {
    private static final long MAX_TRIALS = 50_000_000;
    private static final int LONGEST = 300;
    private static final int MOST_CLASSES = 1000;
    private static final Pattern SIMPLE = Pattern.compile("[.#]?[\\p{L}\\d_-]+");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern PART = Pattern.compile("\\[[^]]*]|\\([-+\\dnodev ]*\\)|[.#:]?[\\p{L}\\d_-]+");
    private static final Pattern LISTED = Pattern.compile("\\[([\\w-]+)~=[\"']?([\\w-]+)[\"']?]");

    /** Others never hold in a still picture, as hover, or are jsoup's own. */
    private static final Pattern STRUCTURAL =
            Pattern.compile(":(root|not|is|empty|(first|last|only|nth|nth-last)-(child|of-type))");

    private static final Set<String> BULKY = Set.of("d", "points");

    private final Node root;
    private final Map<String, List<Node>> index = new HashMap<>();
    private final Document twin = new Document("").parser(Parser.xmlParser());
    private final IdentityHashMap<Element, Node> original = new IdentityHashMap<>();
    private long trials;

    Selectors(Node root) {
        this.root = root;
        root.tree().filter(node -> !node.tag().equals(Node.TEXT)).forEach(node -> {
            enter(node.tag(), node);
            if (!node.attribute("id").isEmpty()) {
                enter("#" + node.attribute("id"), node);
            }
            WORD.matcher(node.attribute("class"))
                    .results()
                    .limit(MOST_CLASSES)
                    .forEach(name -> enter("." + name.group(), node));
        });
    }

    private void enter(String key, Node node) {
        index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(node);
    }

    /** None for a selector that cannot be read, as in a browser. */
    List<Node> select(String selector) {
        if (SIMPLE.matcher(selector).matches()) {
            List<Node> found = index.getOrDefault(selector, List.of());
            charge(found.size());
            return found;
        }
        if (selector.length() > LONGEST
                || LISTED.matcher(selector).replaceAll("").contains("~=")
                || parts(selector).stream()
                        .anyMatch(part -> part.startsWith(":")
                                && !STRUCTURAL.matcher(part).matches())) {
            return List.of();
        }
        if (original.isEmpty()) {
            copy(root, twin);
        }
        charge((long) original.size() * parts(selector).size());
        try {
            // In jsoup, ~= takes a regular expression where CSS has one word of a list.
            String query = LISTED.matcher(selector)
                    .replaceAll(word ->
                            Matcher.quoteReplacement("[" + word.group(1) + "~=(^|\\s)" + word.group(2) + "(\\s|$)]"));
            return twin.select(query).stream()
                    .filter(original::containsKey)
                    .map(original::get)
                    .toList();
        } catch (Selector.SelectorParseException | ValidationException unreadable) {
            return List.of();
        }
    }

    /** Ids count before classes, attributes and pseudo-classes, and those before tags. */
    static int specificity(String selector) {
        return parts(selector).stream()
                .filter(part -> !part.equals(":not") && !part.equals(":is"))
                .mapToInt(part -> switch (part.charAt(0)) {
                    case '#' -> 1 << 20;
                    case '.', '[', ':' -> 1 << 10;
                    case '(' -> 0;
                    default -> 1;
                })
                .sum();
    }

    private static List<String> parts(String selector) {
        return PART.matcher(selector)
                .region(0, Math.min(LONGEST, selector.length()))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private void copy(Node node, Element parent) {
        if (!node.tag().equals(Node.TEXT) && !node.tag().isEmpty()) {
            Element element = parent.appendElement(node.tag());
            node.attributes().forEach((name, value) -> element.attr(name, BULKY.contains(name) ? "" : value));
            original.put(element, node);
            node.children().forEach(child -> copy(child, element));
        }
    }

    private void charge(long count) {
        trials += count;
        if (trials > MAX_TRIALS) {
            throw new PatternException("its style sheets need more than " + MAX_TRIALS + " comparisons with elements");
        }
    }
}
