package org.toile.app.editor.document;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;

/** How lengths are shown and typed. */
public enum Units {
    CENTIMETRES("cm", 0.01, "%.1f"),
    INCHES("in", 0.0254, "%.2f");

    private static final java.util.regex.Pattern TYPED = java.util.regex.Pattern.compile(
            "([-+]?)(?:(\\d*\\.?\\d+|\\d+\\.)|(?:(\\d+)\\s+)?(\\d+)/([1-9]\\d*))\\s*(mm|cm|m|in|\")?");

    private final String symbol;
    private final double metres;
    private final String format;

    Units(String symbol, double metres, String format) {
        this.symbol = symbol;
        this.metres = metres;
        this.format = format;
    }

    public String symbol() {
        return symbol;
    }

    /** The size of one unit, m. */
    public double metres() {
        return metres;
    }

    public String number(double length) {
        return String.format(Locale.ROOT, format, length / metres).replaceFirst("^-(?=[0.]*$)", "");
    }

    public String text(double length) {
        return number(length) + " " + symbol;
    }

    public String signed(double length) {
        return (number(length).startsWith("-") ? "−" : "+") + text(Math.abs(length));
    }

    /** Metres, from such as "12.5", "12,5", "4 3/8" or "120 mm". */
    public OptionalDouble parse(String typed) {
        java.util.regex.Matcher parts =
                TYPED.matcher(typed.strip().replace(',', '.').replace('−', '-').toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double value = parts.group(2) != null
                ? Double.parseDouble(parts.group(2))
                : Double.parseDouble(Objects.requireNonNullElse(parts.group(3), "0"))
                        + Double.parseDouble(parts.group(4)) / Double.parseDouble(parts.group(5));
        double unit = switch (Objects.requireNonNullElse(parts.group(6), "")) {
            case "" -> metres;
            case "mm" -> 0.001;
            case "cm" -> 0.01;
            case "m" -> 1;
            default -> INCHES.metres;
        };
        return OptionalDouble.of((parts.group(1).equals("-") ? -value : value) * unit);
    }
}
