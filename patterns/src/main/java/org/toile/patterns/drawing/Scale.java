package org.toile.patterns.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says so when the scale that a file gives makes pieces that no garment has. */
public final class Scale {
    /** The longest piece of a garment is between these, m. */
    private static final double SHORTEST = 0.2, LONGEST = 5;

    private static final double USUAL = 0.75;
    private static final Map<String, Double> UNITS = Map.of("mm", 0.001, "cm", 0.01, "in", 0.0254, "m", 1.0);

    private Scale() {}

    /** Suggests a better unit, if there is one, than the {@code unit} metres that it was read in. NaN suggests none. */
    public static void check(List<Tracing> pieces, double unit, List<String> warnings) {
        double longest = pieces.stream()
                .mapToDouble(piece -> piece.cut.bounds().maxExtent())
                .max()
                .orElse(USUAL);
        if (longest >= SHORTEST && longest <= LONGEST) {
            return;
        }
        String note = String.format(
                Locale.ROOT,
                "The longest piece is %.1f cm, which is very %s for a garment.",
                100 * longest,
                longest < SHORTEST ? "small" : "large");
        warnings.add(UNITS.entrySet().stream()
                .map(other -> Map.entry(other.getKey(), longest * other.getValue() / unit))
                .filter(other -> other.getValue() >= SHORTEST && other.getValue() <= LONGEST)
                .min(Comparator.comparingDouble(other -> Math.abs(Math.log(other.getValue() / USUAL))))
                .map(other -> String.format(
                        Locale.ROOT,
                        "%s If the file's units are wrong, --pattern-units %s makes it %.0f cm.",
                        note,
                        other.getKey(),
                        100 * other.getValue()))
                .orElse(note));
    }
}
