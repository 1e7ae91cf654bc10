package org.toile.app.export;

/** Fixed-point numbers that never follow the locale, without the cost of {@link String#format}. */
final class Decimals {
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000};

    private Decimals() {}

    /** Appends a space and the value with 1 to 7 decimals. */
    static void append(StringBuilder text, double value, int decimals) {
        text.append(' ');
        if (!(Math.abs(value) < 1e11)) {
            text.append(value);
            return;
        }
        long unit = POWERS[decimals], scaled = Math.round(Math.abs(value) * unit);
        if (value < 0 && scaled > 0) {
            text.append('-');
        }
        int point = text.append(scaled / unit).length();
        // The leading 1 keeps the fraction's zeros, and then gives its place to the point.
        text.append(unit + scaled % unit).setCharAt(point, '.');
    }
}
