package org.toile.patterns.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * How a line looks. Lengths are rounded to whole steps of 0.05 mm, so that one pen under different transforms stays
 * one pen.
 *
 * @param colour {@code #rrggbb}, or the file's own name for it
 * @param dashes lengths drawn and skipped in turn; empty for a solid line
 */
public record Pen(String colour, int width, List<Integer> dashes) {
    public static final String BLACK = "#000000";
    public static final String WHITE = "#ffffff";

    public static final Pen PLAIN = new Pen(BLACK, 0, List.of());

    private static final double STEP = 5e-5;

    /** From lengths in metres. */
    public static Pen of(String colour, double width, List<Double> dashes) {
        List<Integer> steps = dashes.stream().map(Pen::steps).toList();
        return new Pen(colour, steps(width), steps.stream().anyMatch(length -> length > 0) ? steps : List.of());
    }

    /** From shares of 1. */
    public static String colour(double red, double green, double blue) {
        return String.format(Locale.ROOT, "#%02x%02x%02x", level(red), level(green), level(blue));
    }

    public Stroke draw(List<Coordinate> points) {
        return new Stroke(points, width, !dashes.isEmpty(), this);
    }

    /** Solid and about black: what a draughtsman uses when the style is to mean nothing. */
    boolean isPlain() {
        return dashes.isEmpty() && isBlack();
    }

    boolean isBlack() {
        return colour.matches("#([0-3]\\p{XDigit}){3}");
    }

    /** Whether its dashes are the other's at some scale. */
    boolean hasRhythmOf(Pen other) {
        double sum = dashes.stream().mapToDouble(length -> length).sum();
        double otherSum = other.dashes.stream().mapToDouble(length -> length).sum();
        return dashes.size() == other.dashes.size()
                && IntStream.range(0, dashes.size())
                        .allMatch(i -> Math.abs(dashes.get(i) / sum - other.dashes.get(i) / otherSum) < 0.03);
    }

    /** For the user, such as {@code #ff0000 dashed 0.35 mm}. */
    String description() {
        return String.format(
                Locale.ROOT, "%s %s %.2f mm", colour, dashes.isEmpty() ? "solid" : "dashed", width * STEP * 1000);
    }

    private static int steps(double length) {
        return (int) Math.rint(Math.abs(length) / STEP);
    }

    private static int level(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }
}
