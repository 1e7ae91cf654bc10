package org.toile.patterns.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.patterns.PatternException;

/** Lists of pages as people write them: {@code 18-37}, or {@code 3-5, 0, 6-8} with a gap in the grid. */
public final class PageRanges {
    /** Pages and gaps in one list. */
    public static final int MAX_CELLS = 10_000;

    private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");

    private PageRanges() {}

    /** In the order written; a range may run backwards. Blank text gives no pages. */
    public static List<Integer> parse(String text) {
        List<Integer> pages = new ArrayList<>();
        for (String part : text.strip().replaceAll("\\h*[-–—]\\h*", "-").split("[,;\\h]+", -1)) {
            if (part.isEmpty()) {
                continue;
            }
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                throw new PatternException("\"" + part + "\" is not a page or a range of pages, such as 18-37");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            for (int i = 0; i <= Math.abs(last - first); i++) {
                pages.add(first + i * Integer.signum(last - first));
            }
            if (pages.size() > MAX_CELLS) {
                throw new PatternException("the list of pages is past the limit of " + MAX_CELLS);
            }
        }
        return List.copyOf(pages);
    }

    /** What {@link #parse} reads back. */
    public static String format(List<Integer> pages) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < pages.size(); i++) {
            int page = pages.get(i);
            if (i + 1 == pages.size() || page == 0 || pages.get(i + 1) != page + 1) {
                parts.add(from == i ? String.valueOf(page) : pages.get(from) + "-" + page);
                from = i + 1;
            }
        }
        return String.join(", ", parts);
    }

    /** For a sentence: {@code page 3}, {@code pages 3-5, 9}. */
    public static String named(List<Integer> pages) {
        return (pages.size() == 1 ? "page " : "pages ") + format(pages);
    }
}
