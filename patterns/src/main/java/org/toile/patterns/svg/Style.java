package org.toile.patterns.svg;

import java.util.Map;
import java.util.regex.Pattern;

/** The CSS properties of one element, in lower case, and what they leave to be seen of it. */
record Style(Map<String, String> values) {
    static final Style NONE = new Style(Map.of());

    private static final Pattern CLEAR = Pattern.compile("none|transparent|#\\p{XDigit}{3}0|#\\p{XDigit}{6}00"
            + "|(rgb|hsl)a?\\((([^,]*+,){3}|[^/]*+/) *+(0++\\.?|\\.0)0*+%? *+\\)");
    private static final Pattern WHITE = Pattern.compile("white|#fff|#ffffff|rgb\\((255|100%)([, ]++(255|100%)){2}\\)");

    /** How a shape shows on the page, plainest first. */
    enum Paint {
        STROKED,
        FILLED,
        /** Filled with the colour of the paper, as a background or a mask is. */
        BLANK,
        NONE
    }

    String get(String property) {
        return values.getOrDefault(property, "");
    }

    /** Nothing in such an element can be shown again. */
    boolean hidesAll() {
        return get("display").equals("none") || isZero("opacity");
    }

    boolean isVisible() {
        return !get("visibility").equals("hidden") && !get("visibility").equals("collapse");
    }

    Paint paint() {
        if (!get("stroke").isEmpty() && paints("stroke") && !isZero("stroke-width")) {
            return Paint.STROKED;
        }
        if (!paints("fill")) {
            return Paint.NONE;
        }
        return WHITE.matcher(get("fill")).matches() ? Paint.BLANK : Paint.FILLED;
    }

    /** Whether letters would leave no mark. They are read if they only inherit "fill: none" from a group of lines. */
    boolean isClear() {
        return paint() == Paint.NONE && !get("fill").equals("none");
    }

    private boolean paints(String property) {
        return !CLEAR.matcher(get(property)).matches() && !isZero(property + "-opacity");
    }

    private boolean isZero(String property) {
        return !get(property).isEmpty() && Lengths.user(get(property), 100, 1) <= 0;
    }
}
