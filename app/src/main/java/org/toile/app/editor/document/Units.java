package org.toile.app.editor.document;

import java.util.Locale;
import java.util.OptionalDouble;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.measures.TypedLength;

/** How lengths are shown and typed. */
public enum Units {
    CENTIMETRES("cm", 0.01, "%.1f"),
    INCHES("in", 0.0254, "%.2f");

    private static final java.util.regex.Pattern SPOKEN =
            java.util.regex.Pattern.compile("\"[^\"]*\"|“[^”]*”|(\\d+(?:\\.\\d+)?) cm\\b");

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

    /** To the figure that is shown, m. */
    public double rounded(double length) {
        return Double.parseDouble(number(length)) * metres;
    }

    /** A sentence with its centimetres in this unit. Names in quotation marks stay as they are. */
    public String within(String sentence) {
        return this == CENTIMETRES
                ? sentence
                : SPOKEN.matcher(sentence)
                        .replaceAll(found -> java.util.regex.Matcher.quoteReplacement(
                                found.group(1) == null
                                        ? found.group()
                                        : text(Double.parseDouble(found.group(1)) / 100)));
    }

    public String text(double length) {
        return number(length) + " " + symbol;
    }

    public String signed(double length) {
        return (number(length).startsWith("-") ? "−" : "+") + text(Math.abs(length));
    }

    /** Metres, from such as 12,5 or 4 3/8, 36½, 5'5" or 120 mm. */
    public OptionalDouble parse(String typed) {
        return TypedLength.parse(typed).stream()
                .mapToDouble(length -> length.metres(LengthUnit.parse(symbol)))
                .findFirst();
    }
}
