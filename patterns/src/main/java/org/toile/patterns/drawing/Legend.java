package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/** The key to a nest of sizes: short sample lines of one length, each in its own pen and beside the name of a size. */
public final class Legend {
    private static final double SHORTEST = 0.008, LONGEST = 0.16;

    /** From a sample to its name, m. */
    private static final double REACH = 0.05;

    private static final double LARGEST_BOX = 0.3;

    /** No legend is sought among more samples times names than this. */
    private static final long MOST_PAIRS = 2_000_000;

    /** A size with another country's name for it, or its unit, after it: {@code XS (0-2)}, {@code 4 years}. */
    private static final Pattern GLOSSED =
            Pattern.compile("(?iu)(.{1,16}?) ?(?:[(/|=–].*|- .*|years?|yrs?|months?|ans|jahre)");

    private static final Pattern HEADING = Pattern.compile("(?iu)\\b(legend\\w?|key|sizes?|größen|tailles|tallas)\\b");

    private enum Side {
        RIGHT,
        LEFT,
        ABOVE
    }

    private record Entry(Penned<?> sample, Label label, double gap) {}

    private final List<Entry> entries;
    private final Map<Pen, String> sizes = new LinkedHashMap<>();

    private Legend(List<Entry> entries) {
        this.entries = entries;
        entries.forEach(entry ->
                sizes.putIfAbsent(entry.sample().pen(), size(entry.label().text())));
    }

    public static Optional<Legend> find(List<? extends Penned<?>> lines, List<Label> labels) {
        List<Label> names =
                labels.stream().filter(label -> !size(label.text()).isEmpty()).toList();
        List<? extends Penned<?>> samples = lines.stream()
                .filter(line -> line.stroke().isStraight()
                        && line.stroke().length() > SHORTEST
                        && line.stroke().length() < LONGEST)
                .toList();
        List<Legend> found = new ArrayList<>();
        for (int turns = 0; turns < 4 && (long) names.size() * samples.size() <= MOST_PAIRS; turns++) {
            for (Side side : Side.values()) {
                Map<Long, List<Entry>> byLength = new LinkedHashMap<>();
                for (Penned<?> sample : samples) {
                    entry(sample, names, side, turns)
                            .ifPresent(entry -> byLength.computeIfAbsent(
                                            Math.round(sample.stroke().length() / 0.002 + 0.137),
                                            length -> new ArrayList<>())
                                    .add(entry));
                }
                byLength.values().stream()
                        .map(Legend::new)
                        .filter(Legend::isSound)
                        .forEach(found::add);
            }
        }
        return found.stream()
                .max(Comparator.comparingInt((Legend legend) -> legend.sizes.size())
                        .thenComparingDouble(legend -> -legend.entries.stream()
                                .mapToDouble(Entry::gap)
                                .average()
                                .orElse(0)));
    }

    /** In the order drawn. */
    Map<Pen, String> sizes() {
        return sizes;
    }

    /** The lines other than its samples. */
    public <T> List<Penned<T>> without(List<Penned<T>> lines) {
        Set<Stroke> samples = new HashSet<>();
        entries.forEach(entry -> samples.add(entry.sample().stroke()));
        return lines.stream().filter(line -> !samples.contains(line.stroke())).toList();
    }

    public boolean has(Label label) {
        return entries.stream().anyMatch(entry -> entry.label().equals(label));
    }

    /** Removes the outlines that only frame a legend. */
    public static void dropBoxes(List<Tracing> pieces, Optional<Legend> legend) {
        pieces.removeIf(piece -> isListOfSizes(piece)
                || legend.filter(key -> key.isBoxedBy(piece)).isPresent());
    }

    /** Whether an outline is only the box round it, and not a piece that it is printed on. */
    private boolean isBoxedBy(Tracing piece) {
        return couldBeBox(piece)
                && entries.stream()
                        .anyMatch(entry -> piece.cut.contains(
                                entry.sample().stroke().chord().midPoint()));
    }

    /** Whether an outline is a box round a list of sizes, whatever is drawn beside them. */
    private static boolean isListOfSizes(Tracing piece) {
        Set<String> words = piece.inside.words;
        long sizes = words.stream().filter(word -> !size(word).isEmpty()).count();
        return couldBeBox(piece)
                && sizes > 2
                && words.stream()
                        .allMatch(word ->
                                !size(word).isEmpty() || HEADING.matcher(word).find());
    }

    private static boolean couldBeBox(Tracing piece) {
        Envelope box = piece.cut.bounds();
        return piece.cut.area() > 0.95 * box.getArea()
                && piece.quantity == 0
                && !PieceText.isPieceName(piece.name)
                && box.maxExtent() < LARGEST_BOX;
    }

    /** One pen to a size and one size to a pen, in columns or rows. */
    private boolean isSound() {
        return sizes.size() > 1
                && entries.size() <= 1000
                && Set.copyOf(sizes.values()).size() == sizes.size()
                && entries.stream()
                        .allMatch(entry -> size(entry.label().text())
                                .equals(sizes.get(entry.sample().pen())))
                && entries.stream().allMatch(entry -> entries.stream().anyMatch(other -> areInLine(entry, other)));
    }

    private static boolean areInLine(Entry one, Entry other) {
        Coordinate a = one.sample().stroke().chord().midPoint();
        Coordinate b = other.sample().stroke().chord().midPoint();
        return !one.label().equals(other.label()) && Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < 0.001;
    }

    /** With the drawing turned by quarters, since a legend may lie on its side. */
    private static Optional<Entry> entry(Penned<?> sample, List<Label> names, Side side, int turns) {
        Envelope line = new Envelope(
                turned(sample.stroke().start(), turns), turned(sample.stroke().end(), turns));
        Entry nearest = null;
        for (Label name : line.getHeight() < 2e-4 ? names : List.<Label>of()) {
            Coordinate at = turned(name.at(), turns);
            double rise = (at.y - line.getMinY()) / name.height();
            double gap = switch (side) {
                case RIGHT -> at.x - line.getMaxX();
                case LEFT ->
                    line.getMinX() - at.x - 0.4 * name.height() * name.text().length();
                case ABOVE ->
                    at.x > line.getMinX() - name.height() && at.x < line.getMaxX() ? at.y - line.getMinY() : REACH;
            };
            boolean level = side == Side.ABOVE ? rise > 0 && rise < 1 : rise > -0.8 && rise < 0.3;
            double cost = Math.abs(gap) + Math.abs(rise + 0.3) * name.height();
            if (level && gap > -0.002 && gap < REACH && (nearest == null || cost < nearest.gap())) {
                nearest = new Entry(sample, name, cost);
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static Coordinate turned(Coordinate point, int turns) {
        return new Vector2D(point).rotateByQuarterCircle(turns).toCoordinate();
    }

    private static String size(String words) {
        if (words.length() > 40) {
            return "";
        }
        String text = words.replaceAll("^[-–=: ]+|[-–=: ]+$", "");
        Matcher glossed = GLOSSED.matcher(text);
        String name = SizeNames.bare(text).isEmpty() && glossed.matches() ? glossed.group(1) : text;
        return name.matches("[A-Z]") ? name : SizeNames.bare(name);
    }
}
