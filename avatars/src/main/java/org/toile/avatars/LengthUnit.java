package org.toile.avatars;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A unit that a body or its measurements may be given in. */
public enum LengthUnit {
    METRE(1, "m metre metres meter meters"),
    DECIMETRE(0.1, "dm decimetre decimetres decimeter decimeters"),
    CENTIMETRE(0.01, "cm cms centimetre centimetres centimeter centimeters"),
    MILLIMETRE(0.001, "mm millimetre millimetres millimeter millimeters"),
    INCH(0.0254, "in ins inch inches"),
    FOOT(0.3048, "ft foot feet");

    private final double metres;
    private final String spellings;

    LengthUnit(double metres, String spellings) {
        this.metres = metres;
        this.spellings = spellings;
    }

    /** Reads a symbol such as {@code cm} or a name such as {@code inches}. */
    public static LengthUnit parse(String text) {
        return named(text)
                .orElseThrow(() ->
                        new AvatarException("'" + text + "' is not a unit of length; use m, dm, cm, mm, in or ft"));
    }

    /** As {@link #parse}, but empty for any other text. */
    public static Optional<LengthUnit> named(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> List.of(unit.spellings.split(" ")).contains(wanted))
                .findFirst();
    }

    public double metres() {
        return metres;
    }

    @Override
    public String toString() {
        return spellings.substring(0, spellings.indexOf(' '));
    }
}
