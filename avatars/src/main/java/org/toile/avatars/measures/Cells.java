package org.toile.avatars.measures;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.avatars.AvatarException;

/** Cuts text into rows of cells, at the separator that brings out the most names of measurements. */
final class Cells {
    private static final int MAX_ROWS = 2000;
    private static final int MAX_COLUMNS = 500;
    private static final int MAX_CELLS = 20_000;

    /** A decimal comma is the reason for the others, so the comma comes last. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    /** A name ends at a colon or an equals sign, or else where a number or a figure starts. */
    private static final Pattern LINE = Pattern.compile("(?:\\d{1,2}[.)] )?(?:([^:=\\d]{1,200}?)[:=](.*)"
            + "|([^\\d]{0,200}?)((?:(?<=\\s)-)?[\"“]?\\d.*)|((?i:figure|gender|sex|units?|name))[\\s,;]++(.*))");

    private Cells() {}

    /** Without the rows that are empty or are comments. */
    static List<List<String>> of(String text) {
        String body = text.replaceAll("(?im)^(#.*|\"?sep=.\"?)$", "");
        List<String> lines =
                body.lines().filter(line -> !line.matches("[\\s,;|]*")).toList();
        if (lines.size() > MAX_ROWS) {
            throw tooLarge();
        }
        List<List<String>> best = List.of();
        for (char separator : SEPARATORS) {
            List<List<String>> rows = separated(String.join("\n", lines), separator);
            if (names(rows.stream().filter(row -> row.size() > 1).toList()) > 0) {
                best = better(best, rows.stream().map(Cells::splitIfAlone).toList());
            }
        }
        List<List<String>> aligned = lines.stream().map(Cells::aligned).toList();
        if (aligned.stream().anyMatch(row -> row.size() > 2)) {
            best = better(best, aligned.stream().map(Cells::splitIfAlone).toList());
        }
        List<List<String>> typed = lines.stream()
                .flatMap(line -> Arrays.stream(line.split("[,;] ?(?=\\p{L}[\\p{L} _]{2,40}[:= ] ?\\d)")))
                .map(Cells::nameAndValue)
                .toList();
        return best.isEmpty() ? limited(typed) : better(best, typed);
    }

    private static List<List<String>> better(List<List<String>> first, List<List<String>> second) {
        return names(second) > names(first) ? second : first;
    }

    private static long names(List<List<String>> rows) {
        return limited(rows).stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty() && Label.of(cell).measure().isPresent())
                .count();
    }

    private static List<List<String>> limited(List<List<String>> rows) {
        if (rows.size() > MAX_ROWS
                || rows.stream().anyMatch(row -> row.size() > MAX_COLUMNS)
                || rows.stream().mapToInt(List::size).sum() > MAX_CELLS) {
            throw tooLarge();
        }
        return rows;
    }

    private static AvatarException tooLarge() {
        return new AvatarException("the table is over the limit of " + MAX_ROWS + " rows, " + MAX_COLUMNS
                + " columns or " + MAX_CELLS + " cells");
    }

    /** No rows if the quotes make no sense with this separator. */
    private static List<List<String>> separated(String text, char separator) {
        List<List<String>> rows = new ArrayList<>();
        try (CsvParser parser = new CsvFactory().createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            parser.enable(CsvParser.Feature.TRIM_SPACES);
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    rows.add(new ArrayList<>());
                } else if (token.isScalarValue()) {
                    rows.get(rows.size() - 1).add(parser.getText().strip());
                }
            }
        } catch (IOException otherSeparator) {
            return List.of();
        }
        return rows;
    }

    /** Columns that are lined up with spaces. */
    private static List<String> aligned(String line) {
        return List.of(line.strip().split("\\s{2,}"));
    }

    /** A line such as "Figure: man" above a table. */
    private static List<String> splitIfAlone(List<String> row) {
        boolean alone = !row.isEmpty() && row.stream().skip(1).allMatch(String::isEmpty);
        return alone ? nameAndValue(row.get(0)) : row;
    }

    private static List<String> nameAndValue(String line) {
        Matcher parts = LINE.matcher(line.strip());
        if (!parts.matches() || "".equals(parts.group(3))) {
            return List.of(line.strip());
        }
        int name = parts.group(1) != null ? 1 : parts.group(3) != null ? 3 : 5;
        return List.of(
                parts.group(name).strip(),
                parts.group(name + 1).replaceFirst("\\s#.*|[,;.]$", "").strip());
    }
}
