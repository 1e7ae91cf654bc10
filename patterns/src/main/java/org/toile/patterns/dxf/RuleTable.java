package org.toile.patterns.dxf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.toile.patterns.PatternException;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.TextFiles;
import org.toile.patterns.drawing.Label;

/**
 * A .rul file: for each numbered rule, how far a point moves in each size.
 *
 * @param unit metres per unit of the moves
 * @param rules dx, dy for each size in turn
 */
record RuleTable(Path file, List<String> sizes, String sample, double unit, Map<String, List<Double>> rules) {
    private static final Pattern RULE = Pattern.compile("(?i)RULE ?: ?DELTA +(\\S+)(.*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern WORD = Pattern.compile("[^\\s,]+");

    /** A rule's number, and after a comma the name of an alternate reference line. */
    private static final Pattern REFERENCE = Pattern.compile("# *(\\d+)(?: *,(.*)|.*)");

    /** The table beside the drawing that has its name, or the name that it gives. */
    static Optional<Path> beside(Path drawing, String tableName) {
        try (Stream<Path> listing = Files.list(drawing.toAbsolutePath().resolveSibling("."))) {
            List<Path> files = listing.sorted().toList();
            return Stream.of(PatternFiles.stem(drawing) + ".rul", tableName + ".rul")
                    .flatMap(name -> files.stream()
                            .filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name)))
                    .map(Path::normalize)
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty(); // a folder that cannot be listed offers no table
        }
    }

    static RuleTable read(Path file, double drawingUnit) {
        byte[] bytes = TextFiles.bytes(file);
        String text = TextFiles.unicode(bytes).orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
        List<Label> header = new ArrayList<>();
        List<String> sizes = new ArrayList<>();
        Map<String, List<Double>> rules = new HashMap<>();
        List<Double> moves = new ArrayList<>();
        String key = "";
        for (String line : text.lines().map(String::strip).toList()) {
            Matcher rule = RULE.matcher(line);
            Label entry = new Label(line, new Coordinate(), 0);
            key = entry.key().isEmpty() ? key : entry.key();
            if (rule.matches()) {
                moves = new ArrayList<>();
                rules.put(rule.group(1), moves);
            }
            if (key.equals("rule")) {
                NUMBER.matcher(rule.matches() ? rule.group(2) : line)
                        .results()
                        .map(number -> Double.valueOf(number.group()))
                        .forEachOrdered(moves::add);
            } else if (key.equals("sizelist")) {
                WORD.matcher(entry.value()).results().forEachOrdered(size -> sizes.add(size.group()));
            } else {
                header.add(entry);
            }
        }
        String sample = Label.find(header, "samplesize");
        if (sizes.stream().noneMatch(sample::equalsIgnoreCase)) {
            throw new PatternException(
                            sizes.isEmpty() ? "the table has no SIZE LIST" : "the sample size is not in the SIZE LIST")
                    .in(file);
        }
        boolean centimetres = Units.isMetric(header) && drawingUnit == 0.01;
        double unit = centimetres ? drawingUnit : Units.named(header).orElse(drawingUnit);
        return new RuleTable(file, sizes, sample, unit, rules);
    }

    /** How far each point that a {@code # n} text gives a rule moves between two sizes, in the drawing's axes. */
    Map<Coordinate, Vector2D> moves(Block block, String from, String to) {
        Map<Coordinate, Vector2D> moves = new LinkedHashMap<>();
        for (Label label : block.labels()) {
            Matcher reference = REFERENCE.matcher(label.text());
            if (reference.matches()) {
                List<Double> rule = rules.get(reference.group(1));
                if (rule == null || rule.size() != 2 * sizes.size()) {
                    throw fault("rule " + reference.group(1)
                            + (rule == null ? " is missing" : " needs one dx, dy pair for each size"));
                }
                double axis = block.gradeAxis(
                        Objects.requireNonNullElse(reference.group(2), "").strip());
                moves.put(label.at(), move(rule, to).subtract(move(rule, from)).rotate(axis));
            }
        }
        return moves;
    }

    PatternException fault(String reason) {
        return new PatternException(reason).in(file);
    }

    private Vector2D move(List<Double> rule, String size) {
        int at = 2 * sizes.indexOf(size);
        return new Vector2D(rule.get(at) * unit, rule.get(at + 1) * unit);
    }
}
