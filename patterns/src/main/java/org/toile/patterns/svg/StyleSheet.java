package org.toile.patterns.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.toile.patterns.PatternException;

/** Splits CSS into the rules that hold on a screen, and keeps only the properties that decide what is drawn where. */
final class StyleSheet {
    static final Set<String> INHERITED = Set.of(
            "visibility",
            "fill",
            "fill-opacity",
            "stroke",
            "stroke-opacity",
            "stroke-width",
            "stroke-dasharray",
            "font-size");
    static final Set<String> OWN = Set.of(
            "display",
            "opacity",
            "width",
            "height",
            "transform",
            "transform-origin",
            "transform-box",
            "translate",
            "rotate",
            "scale");

    private static final int MAX_RULES = 100_000;
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)|<!--|-->");
    private static final Pattern IMPORTANT = Pattern.compile("! ?important$");

    /** A query that tests a feature, such as a dark theme or a narrow window, is taken to fail. */
    private static final Pattern SCREEN = Pattern.compile("(?i)(only +)?(all|screen)|not +(print|speech)|");

    record Declarations(Map<String, String> normal, Map<String, String> important) {}

    record Rule(String selector, Declarations set) {}

    private StyleSheet() {}

    /** In the order written, one for each selector. */
    static List<Rule> rules(Node root) {
        List<Rule> rules = new ArrayList<>();
        root.tree()
                .filter(node -> node.tag().equals("style") && isForScreen(node.attribute("media")))
                .forEach(sheet -> read(COMMENT.matcher(sheet.text()).replaceAll(""), rules));
        return rules;
    }

    private static void read(String css, List<Rule> rules) {
        int start = 0;
        for (int at = next(css, 0, "{};"); at < css.length(); at = next(css, start, "{};")) {
            String prelude = css.substring(start, at).strip();
            start = at + 1;
            if (css.charAt(at) == '{' && !holdsRulesThatApply(prelude)) {
                int end = blockEnd(css, start);
                if (!prelude.startsWith("@")) {
                    add(prelude, declarations(css.substring(start, end)), rules);
                }
                start = end + 1;
            }
        }
    }

    private static void add(String selectors, Declarations set, List<Rule> rules) {
        if (set.normal().isEmpty() && set.important().isEmpty()) {
            return;
        }
        for (int start = 0, end; start < selectors.length(); start = end + 1) {
            end = next(selectors, start, ",");
            rules.add(new Rule(selectors.substring(start, end).strip(), set));
            if (rules.size() > MAX_RULES) {
                throw new PatternException("its style sheets have more than " + MAX_RULES + " rules");
            }
        }
    }

    private static boolean holdsRulesThatApply(String prelude) {
        String rule = prelude.toLowerCase(Locale.ROOT);
        return rule.startsWith("@media")
                ? isForScreen(rule.substring("@media".length()))
                : rule.startsWith("@layer") || (rule.startsWith("@supports") && !rule.startsWith("@supports not"));
    }

    private static boolean isForScreen(String queries) {
        return Arrays.stream(queries.split(",", 20)).map(String::strip).anyMatch(SCREEN.asMatchPredicate());
    }

    private static int blockEnd(String css, int from) {
        int depth = 0;
        int at = next(css, from, "{}");
        for (; at < css.length(); at = next(css, at + 1, "{}")) {
            depth += css.charAt(at) == '{' ? 1 : -1;
            if (depth < 0) {
                break;
            }
        }
        return at;
    }

    /** The place of the first of those characters outside quotes and brackets, or else the end. */
    private static int next(String css, int from, String wanted) {
        char quote = 0;
        int brackets = 0;
        for (int i = from; i < css.length(); i++) {
            char letter = css.charAt(i);
            if (letter == '\\') {
                i++;
            } else if (quote != 0) {
                quote = letter == quote || letter == '\n' ? 0 : quote;
            } else if (letter == '"' || letter == '\'') {
                quote = letter;
            } else if (letter == '(' || letter == ')') {
                brackets = Math.max(0, brackets + (letter == '(' ? 1 : -1));
            } else if (brackets == 0 && wanted.indexOf(letter) >= 0) {
                return i;
            }
        }
        return css.length();
    }

    /** Names and values in lower case. */
    static Declarations declarations(String text) {
        Declarations set = new Declarations(new HashMap<>(), new HashMap<>());
        String css = text.contains("/*") ? COMMENT.matcher(text).replaceAll("") : text;
        for (int start = 0, end; start < css.length(); start = end + 1) {
            end = next(css, start, ";");
            String[] parts = css.substring(start, end).toLowerCase(Locale.ROOT).split(":", 2);
            String name = parts[0].strip();
            if (parts.length == 2 && (INHERITED.contains(name) || OWN.contains(name))) {
                String value = parts[1].strip();
                String plain = IMPORTANT.matcher(value).replaceFirst("").strip();
                (plain.equals(value) ? set.normal() : set.important()).put(name, plain);
            }
        }
        return set;
    }
}
