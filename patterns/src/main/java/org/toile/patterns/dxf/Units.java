package org.toile.patterns.dxf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.patterns.drawing.Label;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.drawing.Stroke;

/** Metres per unit of a DXF file: from its Units text, its header, its Area text, or last the size of its pieces. */
final class Units {
    private static final double INCH = 0.0254;
    private static final Map<String, Double> BY_TEXT = Map.of(
            "metric", 0.001, "mm", 0.001, "cm", 0.01, "english", INCH, "imperial", INCH, "inch", INCH, "inches", INCH);

    /** By the value of $INSUNITS. Zero stands for none, and for lengths such as light years that can only be a slip. */
    private static final double[] BY_HEADER = {
        0,
        INCH,
        12 * INCH,
        0,
        0.001,
        0.01,
        1,
        1000,
        INCH / 1e6,
        INCH / 1000,
        36 * INCH,
        0,
        1e-9,
        1e-6,
        0.1,
        10,
        100,
        0,
        0,
        0,
        0,
        1200 / 3937.0,
        100 / 3937.0,
        3600 / 3937.0
    };

    private static final Pattern SQUARE_METRES = Pattern.compile("(?i)(\\d{1,6}[.,]\\d{1,12}) ?(sq\\.? ?m|m2|m²)\\.?");

    /** A garment's longest piece is between these in centimetres, and over the greater in millimetres. */
    private static final double SHORTEST_IN_CM = 20, LONGEST_IN_CM = 200;

    /** As a value of $INSUNITS. */
    private static final int MILLIMETRES = 4;

    private Units() {}

    /** The standard means millimetres by it, but CLO writes it over centimetres too. */
    static boolean isMetric(List<Label> labels) {
        return Label.find(labels, "units").equalsIgnoreCase("metric");
    }

    static Optional<Double> named(List<Label> labels) {
        return Optional.ofNullable(BY_TEXT.get(Label.find(labels, "units").toLowerCase(Locale.ROOT)));
    }

    static double of(List<Label> labels, int insUnits, List<Contents> parts, List<String> warnings) {
        Optional<Double> declared = named(labels)
                .or(() -> Optional.of(insUnits)
                        .filter(code -> code >= 0 && code < BY_HEADER.length && BY_HEADER[code] > 0)
                        .map(code -> BY_HEADER[code]));
        if (declared.isPresent() && !isMetric(labels)) {
            return declared.get();
        }
        // An outline may come a segment at a time.
        List<Ring> rings = parts.stream()
                .flatMap(part -> part.layers().values().stream())
                .flatMap(layer -> Stroke.chain(layer.strokes(), 1e-6).stream())
                .map(Stroke::ring)
                .toList();
        double longest = rings.stream()
                .mapToDouble(ring -> ring.bounds().maxExtent())
                .max()
                .orElse(0);
        boolean confirmed = insUnits == MILLIMETRES;
        if (isMetric(labels) && !confirmed && longest > SHORTEST_IN_CM && longest < LONGEST_IN_CM) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The file's METRIC was taken to mean centimetres, since in millimetres its longest piece would be"
                            + " %.1f cm; --pattern-units cm confirms that, and --pattern-units mm overrules it.",
                    longest / 10));
            return 0.01;
        }
        if (declared.isPresent()) {
            return declared.get();
        }
        Matcher area = SQUARE_METRES.matcher(Label.find(labels, "area"));
        if (area.matches()) {
            double stated = Double.parseDouble(area.group(1).replace(',', '.'));
            for (double unit : new double[] {0.001, 0.01, INCH}) {
                if (rings.stream().anyMatch(ring -> Math.abs(ring.area() * unit * unit - stated) < 0.005 * stated)) {
                    return unit;
                }
            }
        }
        // The longest line of a garment is between about 50 cm and 1.25 m, or longer in a gown or a frill.
        double unit = longest > 250 ? 0.001 : longest > 49 ? 0.01 : longest > 4 ? INCH : 1;
        String name = unit == 0.001 ? "millimetres" : unit == 0.01 ? "centimetres" : unit == INCH ? "inches" : "metres";
        warnings.add(String.format(
                Locale.ROOT,
                "The file declares no units. They were taken to be %s, which makes its longest piece %.0f cm; if that"
                        + " is wrong, give the units with --pattern-units.",
                name,
                100 * longest * unit));
        return unit;
    }
}
