package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The few CSS properties that tell a drawn line from a hidden one. Rules count if they select by one tag, class or id. */
final class Styles {
    private static final Set<String> PROPERTIES =
            Set.of("display", "visibility", "stroke", "stroke-width", "stroke-dasharray", "font-size");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");
    private static final Pattern SELECTOR = Pattern.compile("[a-z]*[.#]?[\\w-]+");
    private static final Pattern WORD = Pattern.compile("\\S+");

    /** What the rules for each selector set. */
    private final Map<String, Map<String, String>> rules = new HashMap<>();

    /** Where each selector's last rule stands in the style sheets. */
    private final Map<String, Integer> order = new HashMap<>();

    Styles(Node root) {
        int count = 0;
        for (Node sheet : root.tree().filter(node -> node.tag().equals("style")).toList()) {
            for (String rule : COMMENT.matcher(sheet.text()).replaceAll("").split("}", -1)) {
                int brace = rule.indexOf('{');
                Map<String, String> set = declarations(rule.substring(brace + 1));
                String selectors = rule.substring(rule.lastIndexOf(';', brace) + 1, Math.max(brace, 0));
                for (String selector : selectors.split(",", -1)) {
                    if (selector.length() < 200
                            && SELECTOR.matcher(selector.strip()).matches()) {
                        rules.computeIfAbsent(selector.strip(), unused -> new HashMap<>())
                                .putAll(set);
                        order.put(selector.strip(), count++);
                    }
                }
            }
        }
    }

    /** An element's properties: inherited, then its attributes, then rules by tag, class and id, then its style. */
    Map<String, String> of(Node node, Map<String, String> inherited) {
        Map<String, String> style = new HashMap<>(inherited);
        PROPERTIES.stream()
                .filter(node.attributes()::containsKey)
                .forEach(name -> style.put(name, node.attribute(name)));
        List<String> classes = WORD.matcher(node.attribute("class"))
                .results()
                .map(MatchResult::group)
                .sorted(Comparator.comparingInt(name -> order.getOrDefault("." + name, 0)))
                .toList();
        List<String> selectors = new ArrayList<>(List.of(node.tag()));
        classes.forEach(name -> selectors.add("." + name));
        classes.forEach(name -> selectors.add(node.tag() + "." + name));
        selectors.add("#" + node.attribute("id"));
        selectors.forEach(selector -> style.putAll(rules.getOrDefault(selector, Map.of())));
        style.putAll(declarations(node.attribute("style")));
        return style;
    }

    private static Map<String, String> declarations(String text) {
        Map<String, String> set = new HashMap<>();
        for (String declaration : text.split(";", -1)) {
            int colon = declaration.indexOf(':');
            String name = declaration.substring(0, Math.max(colon, 0)).strip();
            if (PROPERTIES.contains(name)) {
                set.put(
                        name,
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .strip());
            }
        }
        return set;
    }
}
