package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Sizes drawn over one another and told apart by colour, dashes or width. Lines in any other pen belong to every size.
 *
 * @param <T> a part of the drawing
 */
public final class SizeStyles<T> {
    /** A legend's samples are often heavier than the lines that they stand for, or have their dashes to scale. */
    private static final List<BiPredicate<Pen, Pen>> LIKENESSES = List.of(
            Pen::equals,
            (one, other) -> one.colour().equals(other.colour()) && one.dashes().equals(other.dashes()),
            (one, other) -> one.colour().equals(other.colour()) && one.hasRhythmOf(other),
            (one, other) -> one.colour().equals(other.colour()) && !one.isBlack());

    /** A pen that draws less is no size's, m. */
    private static final double LEAST_LINE = 0.2;

    private final List<Penned<T>> lines;
    private final Map<Pen, String> sizeOfPen;
    private final String note;

    private SizeStyles(List<Penned<T>> lines, Map<Pen, String> sizeOfPen, String note) {
        this.lines = lines;
        this.sizeOfPen = sizeOfPen;
        this.note = note;
    }

    /**
     * By the first legend that fits the lines, or else by their look, as sizes 1, 2 and so on.
     *
     * @param lines without a legend's samples
     */
    public static <T> Optional<SizeStyles<T>> find(List<Penned<T>> lines, List<Legend> legends) {
        Map<Pen, List<Stroke>> byPen = new LinkedHashMap<>();
        lines.forEach(line ->
                byPen.computeIfAbsent(line.pen(), pen -> new ArrayList<>()).add(line.stroke()));
        for (Legend legend : legends) {
            Map<Pen, String> named = matched(legend, byPen);
            if (named.values().stream().distinct().count() > 1) {
                return Optional.of(new SizeStyles<>(
                        lines, named, "Sizes were told apart by their lines, as the legend names them."));
            }
        }
        Map<Pen, String> numbered = new LinkedHashMap<>();
        Nesting.sizes(byPen).forEach(pen -> numbered.put(pen, String.valueOf(numbered.size() + 1)));
        String key = numbered.entrySet().stream()
                .map(size -> size.getValue() + " is " + size.getKey().description())
                .collect(Collectors.joining("; "));
        return numbered.isEmpty()
                ? Optional.empty()
                : Optional.of(new SizeStyles<>(
                        lines,
                        numbered,
                        "Sizes were told apart by their lines. No legend names them, so they are numbered from the smallest: "
                                + key + "."));
    }

    /** For a drawing that has its legend on it, if it has one. Empty unless its pens are sizes. */
    public static <T> Optional<Traced> trace(
            List<Penned<T>> lines,
            List<Label> labels,
            @Nullable String wanted,
            BiFunction<List<Penned<T>>, List<Label>, List<Tracing>> tracer,
            List<String> warnings) {
        if (lines.stream().map(Penned::pen).distinct().limit(2).count() < 2) {
            return Optional.empty();
        }
        Optional<Legend> legend = Legend.find(lines, labels);
        List<Label> others = labels.stream()
                .filter(label -> legend.filter(key -> key.has(label)).isEmpty())
                .toList();
        return find(
                        legend.map(key -> key.without(lines)).orElse(lines),
                        legend.stream().toList())
                .map(styles -> styles.trace(
                        wanted,
                        own -> {
                            List<Tracing> pieces = new ArrayList<>(tracer.apply(own, others));
                            Legend.dropBoxes(pieces, legend);
                            return pieces;
                        },
                        warnings));
    }

    /** The pieces that {@code tracer} finds in the size asked for, or else in the middle one. */
    public Traced trace(
            @Nullable String wanted, Function<List<Penned<T>>, List<Tracing>> tracer, List<String> warnings) {
        List<String> sizes =
                new ArrayList<>(sizeOfPen.values().stream().distinct().toList());
        if (sizes.stream().noneMatch(size -> Double.isNaN(SizeNames.rank(size)))) {
            sizes.sort(Comparator.comparingDouble(SizeNames::rank));
        }
        String size = Traced.choose(sizes, sizes.get(sizes.size() / 2), wanted);
        warnings.add(note);
        List<Penned<T>> chosen = new ArrayList<>();
        List<Penned<T>> others = new ArrayList<>();
        lines.forEach(line -> (sizeOfPen.getOrDefault(line.pen(), size).equals(size) ? chosen : others).add(line));
        List<Penned<T>> common = SharedLines.inPlainPen(lines, sizeOfPen);
        common.stream().filter(line -> !size.equals(sizeOfPen.get(line.pen()))).forEach(chosen::add);
        chosen.addAll(SharedLines.completing(chosen, sizeOfPen::containsKey, others));
        List<Tracing> pieces = tracer.apply(chosen);
        List<Envelope> boxes = pieces.stream().map(piece -> piece.cut.bounds()).toList();
        boxes.forEach(box -> box.expandBy(2 * Nesting.GRADE));
        List<Stroke> apart = others.stream()
                .map(Penned::stroke)
                .filter(line -> boxes.stream().noneMatch(line.ring().bounds()::intersects))
                .toList();
        // If most are, the sizes lie side by side.
        if (LineIndex.length(apart) > LEAST_LINE
                && 2 * LineIndex.length(apart)
                        < LineIndex.length(others.stream().map(Penned::stroke).toList())) {
            warnings.add("Other sizes have lines where size " + size + " has no piece. Check that none is missing.");
        }
        return new Traced(List.copyOf(sizes), size, pieces);
    }

    private static Map<Pen, String> matched(Legend legend, Map<Pen, List<Stroke>> byPen) {
        Map<Pen, String> named = new LinkedHashMap<>();
        legend.sizes().forEach((sample, size) -> {
            List<Pen> pens = new ArrayList<>();
            double drawn = 0;
            for (BiPredicate<Pen, Pen> like : LIKENESSES) {
                boolean telling = legend.sizes().keySet().stream()
                                .filter(other -> like.test(sample, other))
                                .count()
                        == 1;
                // A size's own colour also covers its sew line and its notches. Black is everybody's.
                for (Map.Entry<Pen, List<Stroke>> pen : byPen.entrySet()) {
                    if (telling
                            && (drawn < LEAST_LINE || !sample.isBlack())
                            && like.test(sample, pen.getKey())
                            && !pens.contains(pen.getKey())) {
                        pens.add(pen.getKey());
                        drawn += pen.getValue().stream()
                                .mapToDouble(Stroke::length)
                                .sum();
                    }
                }
            }
            if (drawn >= LEAST_LINE) {
                pens.forEach(pen -> named.put(pen, size));
            }
        });
        return named;
    }
}
