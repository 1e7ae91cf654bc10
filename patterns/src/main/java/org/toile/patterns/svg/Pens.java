package org.toile.patterns.svg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.patterns.drawing.Pen;

/** The look of an element's stroke, the same however its colour and dashes are spelt. */
final class Pens {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");
    private static final Pattern SHORT_HEX = Pattern.compile("#(\\p{XDigit})(\\p{XDigit})(\\p{XDigit})");
    private static final Pattern RGB = Pattern.compile("rgb\\( *([\\d.%]+)[, ]+([\\d.%]+)[, ]+([\\d.%]+) *\\)");
    private static final Map<String, String> NAMES =
            Map.of("black", Pen.BLACK, "red", "#ff0000", "green", "#008000", "blue", "#0000ff");
    private static final int MOST_DASHES = 16;

    private Pens() {}

    /** @param scale metres in a user unit */
    static Pen of(Style style, double scale) {
        List<Double> dashes = Arrays.stream(
                        SEPARATOR.split(style.get("stroke-dasharray").strip(), MOST_DASHES))
                .map(length -> Lengths.user(length, 0) * scale)
                .toList();
        return Pen.of(colour(style.get("stroke").strip()), Lengths.user(style.get("stroke-width"), 1) * scale, dashes);
    }

    private static String colour(String written) {
        Matcher parts = RGB.matcher(written);
        if (parts.matches()) {
            return Pen.colour(share(parts.group(1)), share(parts.group(2)), share(parts.group(3)));
        }
        Matcher hex = SHORT_HEX.matcher(written);
        return hex.matches() ? hex.replaceFirst("#$1$1$2$2$3$3") : NAMES.getOrDefault(written, written);
    }

    private static double share(String part) {
        return Lengths.user(part.replace("%", ""), 0) / (part.endsWith("%") ? 100 : 255);
    }
}
