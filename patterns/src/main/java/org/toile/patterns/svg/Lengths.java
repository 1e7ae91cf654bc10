package org.toile.patterns.svg;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SVG's lengths, and the scale of a whole drawing. */
final class Lengths {
    private static final double INCH = 0.0254;
    private static final Map<String, Double> METRES =
            Map.of("mm", 0.001, "cm", 0.01, "in", INCH, "pt", INCH / 72, "pc", INCH / 6);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private Lengths() {}

    static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** In user units, at 96 an inch. */
    static double user(String text, double otherwise) {
        double metres = metres(text, INCH / 96);
        return Double.isNaN(metres) ? otherwise : metres * 96 / INCH;
    }

    /** NaN for a percentage or no length. */
    private static double metres(String text, double pixel) {
        Matcher number = NUMBER.matcher(text.replaceFirst("^(\\d+),(\\d+[a-z]{2})$", "$1.$2"));
        if (!number.lookingAt() || text.endsWith("%")) {
            return Double.NaN;
        }
        return Double.parseDouble(number.group()) * METRES.getOrDefault(unit(text), pixel);
    }

    private static String unit(String length) {
        return length.substring(Math.max(0, length.length() - 2)).toLowerCase(Locale.ROOT);
    }

    /** From the outer element's user units to metres with y up. */
    static AffineTransform page(Node svg, boolean illustrator, double unit, List<String> warnings) {
        if (unit > 0) {
            return AffineTransform.getScaleInstance(unit, -unit);
        }
        // Inkscape moved from 90 pixels an inch to the standard's 96 in version 0.92.
        int perInch =
                illustrator ? 72 : svg.attribute("inkscape:version").matches("0\\.([1-8]\\d|9[01])\\b.*") ? 90 : 96;
        boolean physical =
                METRES.containsKey(unit(svg.attribute("width"))) || METRES.containsKey(unit(svg.attribute("height")));
        if (!illustrator && !physical) {
            warnings.add("The file gives no real size, so it was read at " + perInch
                    + " pixels an inch; if the pieces are the wrong size, give the units.");
        }
        AffineTransform page = AffineTransform.getScaleInstance(1, -1);
        page.concatenate(viewport(svg, INCH / perInch));
        return page;
    }

    /** From an inner {@code svg} element's user units to its parent's. */
    static AffineTransform nested(Node svg) {
        AffineTransform inner =
                AffineTransform.getTranslateInstance(user(svg.attribute("x"), 0), user(svg.attribute("y"), 0));
        inner.scale(96 / INCH, 96 / INCH);
        inner.concatenate(viewport(svg, INCH / 96));
        return inner;
    }

    private static AffineTransform viewport(Node svg, double pixel) {
        double[] box = numbers(svg.attribute("viewBox"));
        if (box.length != 4 || box[2] <= 0 || box[3] <= 0) {
            if (box.length > 0) {
                throw svg.fault("has a viewBox that is not four numbers with a positive width and height");
            }
            return AffineTransform.getScaleInstance(pixel, pixel);
        }
        double across = metres(svg.attribute("width"), pixel) / box[2];
        double down = metres(svg.attribute("height"), pixel) / box[3];
        across = across > 0 ? across : down > 0 ? down : pixel;
        down = down > 0 ? down : across;
        AffineTransform scale = svg.attribute("preserveAspectRatio").equals("none")
                ? AffineTransform.getScaleInstance(across, down)
                : AffineTransform.getScaleInstance(Math.min(across, down), Math.min(across, down));
        scale.translate(-box[0], -box[1]);
        return scale;
    }
}
