package org.toile.patterns.print;

import java.util.Locale;

/**
 * How a line is drawn.
 *
 * @param colour sRGB as 0xRRGGBB
 * @param width mm
 * @param dashes the lengths of dash and gap in turn, mm, with spaces between; empty for a solid line
 */
public record LineStyle(int colour, double width, String dashes) {
    static final LineStyle CUT = new LineStyle(0, 0.6, "");
    static final LineStyle SEW = new LineStyle(0, 0.25, "3 1.5");
    static final LineStyle SYMBOL = new LineStyle(0, 0.35, "");
    static final LineStyle FRAME = new LineStyle(0x909090, 0.2, "");

    /** So fine that it makes no odds to which side of it a ruler is laid. */
    static final LineStyle GAUGE = new LineStyle(0, 0.15, "");

    /** As the attributes of a path. */
    public String asSvg() {
        String hex = String.format(Locale.ROOT, "%06x", colour).replaceFirst("^(.)\\1(.)\\2(.)\\3$", "$1$2$3");
        return "stroke=\"#" + hex + "\" stroke-width=\"" + width + "\""
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }
}
