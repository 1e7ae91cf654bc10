package org.toile.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toile.app.report.Lines;

/**
 * One line of a batch's summary.
 *
 * @param figures triangles, strain and seconds; blank where there was no drape
 * @param skipped whether an earlier run had already done the work
 */
record BatchRow(String pattern, Result result, List<String> figures, String remark, boolean skipped) {
    enum Result {
        CLEAN("clean"),
        NOT_CLEAN("not clean"),
        BAD_FILE("bad file"),
        FAILED("failed");

        private final String label;

        Result(String label) {
            this.label = label;
        }
    }

    private static final List<String> HEADING =
            List.of("pattern", "result", "triangles", "strain p99 %", "seconds", "remark");

    static BatchRow ofReport(String pattern, JsonNode report, boolean skipped) {
        JsonNode tight = report.at("/garments/0/too_small/0");
        String remark = report.at("/problems/0")
                .asText(
                        tight.isMissingNode()
                                ? ""
                                : Lines.decimal(tight.path("missing_cm").asDouble(), 1) + " cm too small at the "
                                        + tight.path("at").asText());
        List<String> figures = List.of(
                report.path("triangles").asText(),
                Lines.decimal(100 * report.at("/strain/p99").asDouble(), 1),
                Lines.decimal(report.at("/seconds/total").asDouble(), 1));
        Result result = report.path("clean").asBoolean() ? Result.CLEAN : Result.NOT_CLEAN;
        return new BatchRow(pattern, result, figures, remark, skipped);
    }

    static BatchRow withoutDrape(String pattern, Result result, String cause) {
        return new BatchRow(pattern, result, List.of("", "", ""), cause, false);
    }

    static Lines table(List<BatchRow> rows) {
        List<String> totals = new ArrayList<>();
        for (Result result : Result.values()) {
            long count = rows.stream().filter(row -> row.result == result).count();
            if (count > 0 || result == Result.CLEAN) {
                totals.add(result == Result.BAD_FILE ? Lines.count(count, result.label) : count + " " + result.label);
            }
        }
        long skipped = rows.stream().filter(BatchRow::skipped).count();
        return new Lines()
                .table(cells(rows))
                .add(Lines.count(rows.size(), "pattern") + ": " + String.join(", ", totals)
                        + (skipped > 0 ? "; " + skipped + " already done" : ""));
    }

    static String tabSeparated(List<BatchRow> rows) {
        return cells(rows).stream()
                .map(row -> row.stream().map(BatchRow::field).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula or reading it as a quotation. */
    private static String field(String text) {
        String plain = Lines.plain(text);
        return plain.matches(" *[-=+@\"].*") && !plain.matches("-[0-9.]+") ? "'" + plain : plain;
    }

    private static List<List<String>> cells(List<BatchRow> rows) {
        List<List<String>> cells = new ArrayList<>(List.of(HEADING));
        for (BatchRow row : rows) {
            List<String> line = new ArrayList<>(List.of(row.pattern, row.result.label));
            line.addAll(row.figures);
            line.add(row.remark);
            cells.add(line);
        }
        return cells;
    }
}
