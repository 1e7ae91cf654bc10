package org.toile.avatars.measures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.Measure;
import org.toile.avatars.io.InputFiles;

/** Measurements in a spreadsheet or in lines of text. Names that run across the top are turned to run down the side. */
final class Table {
    private final List<List<String>> rows;
    private final List<List<String>> settings;
    private final int nameColumn;

    /** The rows that name a measure. */
    private final List<Integer> measured;

    private Table(List<List<String>> rows, List<List<String>> settings) {
        this.rows = rows;
        this.settings = settings;
        nameColumn = richest(turned(rows));
        measured = IntStream.range(0, rows.size())
                .filter(row -> Label.of(cell(row, nameColumn)).measure().isPresent())
                .boxed()
                .toList();
    }

    static Reading read(String text) {
        List<List<String>> rows = Cells.of(text);
        Table down = new Table(rows, List.of());
        if (down.measured.isEmpty()) {
            return down.person(1);
        }
        int heading = richest(rows);
        long across = measures(rows.get(heading)), along = measures(turned(rows).get(down.nameColumn));
        if (across < along || (across == along && !down.valueColumns().isEmpty())) {
            return down.person();
        }
        List<List<String>> table = new ArrayList<>(), settings = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<String> filled =
                    rows.get(row).stream().filter(cell -> !cell.isEmpty()).toList();
            boolean setting = row != heading
                    && filled.size() == 2
                    && Label.of(filled.get(0)).isSetting();
            if (setting || (row < heading && filled.size() < 3)) {
                settings.add(filled);
            } else {
                table.add(rows.get(row));
            }
        }
        return new Table(turned(table), settings).person();
    }

    private Reading person() {
        List<Integer> columns = valueColumns();
        if (columns.isEmpty()) {
            return person(nameColumn + 1);
        }
        checkOneName();
        List<Reading> readings =
                columns.stream().map(this::headingUnit).distinct().count() == columns.size()
                        ? columns.stream().map(this::person).toList()
                        : List.of();
        if (readings.isEmpty() || !readings.stream().allMatch(other -> covers(readings.get(0), other))) {
            throw Person.several(
                    columns.size(), columns.stream().map(this::heading).toList());
        }
        List<String> notes = new ArrayList<>(readings.get(0).notes());
        IntStream.range(nameColumn + 1, width(rows))
                .filter(column -> !columns.contains(column) && isSomebodyElse(column))
                .forEach(column -> notes.add("Passed over, with no measurement that Toile uses: "
                        + InputFiles.quoted(heading(column)) + "."));
        return new Reading(readings.get(0).measurements(), notes);
    }

    /** Whether a column without measures has a person's name, or numbers in other rows. */
    private boolean isSomebodyElse(int column) {
        Label heading = Label.of(heading(column));
        return !heading.isSetting()
                && !heading.key().matches("formula|fullname|")
                && IntStream.range(0, rows.size())
                        .anyMatch(row -> TypedLength.parse(cell(row, column)).isPresent()
                                || (Label.of(cell(row, nameColumn)).isPerson()
                                        && !cell(row, column).isEmpty()));
    }

    /** Whether a column in another unit says nothing new. */
    private static boolean covers(Reading first, Reading other) {
        Map<Measure, Double> known = first.measurements().given();
        return other.measurements().given().entrySet().stream()
                .allMatch(entry ->
                        Math.abs(known.getOrDefault(entry.getKey(), 0.0) - entry.getValue()) < Person.ROUNDING);
    }

    /** A table may have a row for each person and measurement. */
    private void checkOneName() {
        for (int column = 0; column < width(rows); column++) {
            List<String> names = filled(column).stream().distinct().toList();
            if (column != nameColumn
                    && names.size() > 1
                    && Label.of(heading(column)).isPerson()
                    && measures(names) == 0) {
                throw Person.several(names.size(), names);
            }
        }
    }

    private Reading person(int column) {
        Person person = new Person(false);
        for (List<String> line : settings) {
            if (!line.isEmpty()) {
                person.put(line.get(0), line.size() > 1 ? line.get(1) : "", null);
            }
        }
        LengthUnit headingUnit = headingUnit(column);
        for (int row = 0; row < rows.size(); row++) {
            String name = cell(row, nameColumn), value = cell(row, column);
            Label label = Label.of(name);
            if (label.isSetting() && value.isEmpty()) {
                value = cell(row, nameColumn + 1);
            }
            // "Name, Value" and "Unit, Value" are headings, not settings.
            if (!(label.isSetting() && Label.of(value).key().equals("value"))) {
                person.put(name, value, rowUnit(row, column).orElse(label.unit() == null ? headingUnit : label.unit()));
            }
        }
        return person.read();
    }

    /** Those with numbers beside the names. */
    private List<Integer> valueColumns() {
        return IntStream.range(0, width(rows))
                .filter(column -> column > nameColumn || (column < nameColumn && !numbersTheRows(column)))
                .filter(column -> filled(column).stream().anyMatch(cell -> cell.matches("(?s)\\W{0,3}\\p{N}.*")))
                .filter(column -> !Label.of(heading(column)).isRemark()
                        && !heading(column).equalsIgnoreCase("formula"))
                .boxed()
                .toList();
    }

    private boolean numbersTheRows(int column) {
        List<String> cells = filled(column);
        return heading(column).matches("(?i)#|n[or°]\\.?|id|index|number|ref|code")
                || (!cells.isEmpty() && cells.get(0).matches("\\d\\.?"));
    }

    /** A cell that holds only a unit; the first after the value, if there are several. */
    private Optional<LengthUnit> rowUnit(int row, int column) {
        int width = rows.get(row).size();
        return IntStream.range(1, width)
                .mapToObj(step -> cell(row, (column + step) % width))
                .filter(cell -> !cell.equals("M"))
                .flatMap(cell -> TypedLength.unit(cell).stream())
                .findFirst();
    }

    private @Nullable LengthUnit headingUnit(int column) {
        return above(column).stream()
                .map(cell -> Label.of(cell).unit())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private String heading(int column) {
        return above(column).stream().findFirst().orElse("");
    }

    /** The cells of a column above the first measure, the nearest first. The values of settings are no headings. */
    private List<String> above(int column) {
        List<String> cells = new ArrayList<>();
        for (int row = measured.isEmpty() ? -1 : measured.get(0) - 1; row >= 0; row--) {
            String cell = cell(row, column);
            Label label = Label.of(cell(row, nameColumn));
            if (!cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && !label.isFigure() && !label.isRemark()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private List<String> filled(int column) {
        return measured.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    /** The first of the lines that name the most measures. */
    private static int richest(List<List<String>> lines) {
        List<Long> counts = lines.stream().map(Table::measures).toList();
        return counts.stream()
                .max(Comparator.naturalOrder())
                .map(counts::indexOf)
                .orElse(0);
    }

    private static long measures(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> Label.of(cell).measure().stream())
                .distinct()
                .count();
    }

    private static int width(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    private static List<List<String>> turned(List<List<String>> rows) {
        return IntStream.range(0, width(rows))
                .mapToObj(column -> rows.stream()
                        .map(row -> column < row.size() ? row.get(column) : "")
                        .toList())
                .toList();
    }
}
