package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.toile.patterns.svg.StyleSheet.Declarations;
import org.toile.patterns.svg.StyleSheet.Rule;

/** CSS's cascade: gives each element its {@link Style}. */
final class Styles {
    /** Of the properties that are not inherited, those that an attribute sets in the same words. */
    private static final List<String> ATTRIBUTES = List.of("display", "opacity", "transform-origin");

    /** Weakest first. */
    private final IdentityHashMap<Node, List<Declarations>> matched = new IdentityHashMap<>();

    Styles(Node root) {
        List<Rule> rules = new ArrayList<>(StyleSheet.rules(root));
        if (rules.isEmpty()) {
            return;
        }
        Map<String, Integer> specificity = new HashMap<>();
        rules.sort(
                Comparator.comparingInt(rule -> specificity.computeIfAbsent(rule.selector(), Selectors::specificity)));
        Selectors selectors = new Selectors(root);
        for (Rule rule : rules) {
            for (Node node : selectors.select(rule.selector())) {
                matched.computeIfAbsent(node, unused -> new ArrayList<>(2)).add(rule.set());
            }
        }
    }

    /** How many rules select the element. */
    int count(Node node) {
        return matched.getOrDefault(node, List.of()).size();
    }

    /** Its attributes, then the rules, then its own style, then what is marked important; the rest is inherited. */
    Style of(Node node, Style parent) {
        Map<String, String> values = new HashMap<>();
        node.attributes().forEach((name, value) -> {
            if (StyleSheet.INHERITED.contains(name) || ATTRIBUTES.contains(name)) {
                values.put(name, value.toLowerCase(Locale.ROOT));
            }
        });
        List<Declarations> sets = new ArrayList<>(matched.getOrDefault(node, List.of()));
        sets.add(StyleSheet.declarations(node.attribute("style")));
        sets.forEach(set -> values.putAll(set.normal()));
        sets.forEach(set -> values.putAll(set.important()));
        values.values().removeAll(List.of("", "inherit", "unset"));
        parent.values().forEach((name, value) -> {
            if (StyleSheet.INHERITED.contains(name)) {
                values.putIfAbsent(name, value);
            }
        });
        return new Style(values);
    }
}
