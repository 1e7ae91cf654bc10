package org.toile.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text for a terminal. Nothing in it follows the locale, and no name from a file can break a line or steer it. */
public final class Lines {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.]*");

    private final List<String> lines = new ArrayList<>();

    public static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public static String decimal(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** "1 seam", "2 seams". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public Lines add(String line) {
        lines.add(plain(line).stripTrailing());
        return this;
    }

    /** An indented line under a short label. */
    public Lines add(String label, String text) {
        return add("  " + label + " ".repeat(Math.max(1, 11 - label.length())) + text);
    }

    public Lines notes(List<String> notes) {
        notes.forEach(note -> add("note", note));
        return this;
    }

    /** The first row is the heading. Columns of numbers are set to the right. */
    public Lines table(List<List<String>> rows) {
        List<StringBuilder> built =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int c = 0; c < rows.get(0).size(); c++) {
            int column = c;
            int width =
                    rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0);
            boolean numbers = rows.stream()
                    .skip(1)
                    .allMatch(row -> NUMBER.matcher(row.get(column)).matches());
            for (int r = 0; r < rows.size(); r++) {
                String cell = rows.get(r).get(column), gap = " ".repeat(width - width(cell));
                built.get(r).append("  ").append(numbers ? gap + cell : cell + gap);
            }
        }
        built.forEach(line -> add(line.toString()));
        return this;
    }

    public List<String> list() {
        return List.copyOf(lines);
    }

    /** In terminal cells, of which a Chinese or Japanese character takes two. */
    private static int width(String text) {
        return text.codePoints().map(c -> c >= 0x2E80 && c < 0xD7A4 ? 2 : 1).sum();
    }
}
