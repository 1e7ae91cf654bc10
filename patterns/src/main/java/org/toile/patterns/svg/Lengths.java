package org.toile.patterns.svg;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SVG's numbers and lengths. */
final class Lengths {
    static final double INCH = 0.0254;
    private static final Map<String, Double> METRES =
            Map.of("mm", 0.001, "cm", 0.01, "in", INCH, "pt", INCH / 72, "pc", INCH / 6);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private Lengths() {}

    static double[] numbers(String text) {
        Scene.limit(count(text) / 2);
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** How many numbers a text has at least, found without keeping any. */
    static int count(String text) {
        int count = 0;
        boolean inNumber = false;
        boolean pointed = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean digit = letter == '.' || (letter >= '0' && letter <= '9');
            if (digit && (!inNumber || (pointed && letter == '.'))) {
                count += i > 1 && text.charAt(i - 2) == 'e' ? 0 : 1;
                pointed = false;
            }
            pointed |= letter == '.';
            inNumber = digit || letter == 'e';
        }
        return count;
    }

    /** In user units, where a percentage is one of {@code whole}. */
    static double user(String text, double whole, double otherwise) {
        if (!text.endsWith("%")) {
            return user(text, otherwise);
        }
        double share = user(text.substring(0, text.length() - 1), Double.NaN) / 100;
        return Double.isNaN(share) ? otherwise : share * whole;
    }

    /** In user units, at 96 an inch. */
    static double user(String text, double otherwise) {
        double metres = metres(text, INCH / 96);
        return Double.isNaN(metres) ? otherwise : metres * 96 / INCH;
    }

    /** NaN for no length, or one that depends on the window. */
    static double metres(String text, double pixel) {
        if (text.isEmpty()) {
            return Double.NaN;
        }
        Matcher number = NUMBER.matcher(text.replaceFirst("^(\\d+),(\\d+[a-z]{2})$", "$1.$2"));
        if (!number.lookingAt() || text.endsWith("%") || text.endsWith("vw") || text.endsWith("vh")) {
            return Double.NaN;
        }
        return Double.parseDouble(number.group()) * METRES.getOrDefault(unit(text), pixel);
    }

    static boolean isPhysical(String length) {
        return METRES.containsKey(unit(length));
    }

    private static String unit(String length) {
        return length.substring(Math.max(0, length.length() - 2)).toLowerCase(Locale.ROOT);
    }
}
