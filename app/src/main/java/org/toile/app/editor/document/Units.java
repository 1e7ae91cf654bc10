package org.toile.app.editor.document;

import java.util.Locale;
import java.util.OptionalDouble;
import org.toile.avatars.LengthUnit;
import org.toile.avatars.measures.TypedLength;

/** How lengths are shown and typed. */
public enum Units {
    CENTIMETRES("cm", 0.01, "%.1f"),
    INCHES("in", 0.0254, "%.2f");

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

    /** Metres, from such as 12,5 or 4 3/8, 36½, 5'5" or 120 mm. */
    public OptionalDouble parse(String typed) {
        return TypedLength.parse(typed).stream()
                .mapToDouble(length -> length.metres(LengthUnit.parse(symbol)))
                .findFirst();
    }
}
