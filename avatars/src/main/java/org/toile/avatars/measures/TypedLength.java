package org.toile.avatars.measures;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.LengthUnit;

/**
 * A length as people write it: 92,5 or 36 1/2, 36½", 5'5", 5 ft 5 in, 1 m 65.
 *
 * @param unit null if none was written
 * @param fraction whether it was written with one, as inches are
 */
public record TypedLength(double number, @Nullable LengthUnit unit, boolean fraction) {
    private static final int MAX_CHARACTERS = 80;
    private static final int FINEST_FRACTION = 64;

    private static final Pattern SIMPLE = Pattern.compile("(?:(?<decimal>\\d+\\.?\\d*|\\.\\d+)"
            + "|(?:(?<whole>\\d+)(?: ?- ?| and | ))?(?<over>\\d+) ?/ ?(?<under>\\d+))"
            + " ?(?<unit>\"|'|[a-z]+\\.?)?");
    private static final Pattern COMPOUND = Pattern.compile("(\\d+) ?('|(?:ft|feet|foot)\\.?|m)[-. ]{0,3}(\\d.*)");

    /** Empty if the text is no length. */
    public static Optional<TypedLength> parse(String typed) {
        if (typed.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        String text = plain(typed);
        int sign = text.startsWith("-") ? -1 : 1;
        String unsigned = text.replaceFirst("^[-+]", "");
        return simple(unsigned)
                .or(() -> compound(unsigned))
                .map(length -> new TypedLength(sign * length.number, length.unit, length.fraction));
    }

    /** In metres, with {@code usual} as the unit if it has none of its own. */
    public double metres(LengthUnit usual) {
        return number * (unit == null ? usual : unit).metres();
    }

    /** The space keeps 36½ from becoming 361/2. */
    private static String plain(String typed) {
        String spaced = typed.replaceAll("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+", " $0").replaceAll("[‘’′´`]", "'");
        return Normalizer.normalize(spaced.replaceAll("[“”″]|''", "\""), Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace(',', '.')
                .replaceAll("[−–]", "-")
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<TypedLength> simple(String text) {
        Matcher parts = SIMPLE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        LengthUnit unit =
                parts.group("unit") == null ? null : unit(parts.group("unit")).orElse(null);
        if (unit == null && parts.group("unit") != null) {
            return Optional.empty();
        }
        if (parts.group("decimal") != null) {
            return Optional.of(new TypedLength(Double.parseDouble(parts.group("decimal")), unit, false));
        }
        double whole = parts.group("whole") == null ? 0 : Double.parseDouble(parts.group("whole"));
        double part = Double.parseDouble(parts.group("over")) / Double.parseDouble(parts.group("under"));
        // 361/2 has lost its space, and 92/96 is two lengths.
        return part < 1 && Double.parseDouble(parts.group("under")) <= FINEST_FRACTION
                ? Optional.of(new TypedLength(whole + part, unit, true))
                : Optional.empty();
    }

    /** Feet and inches, or metres and centimetres. */
    private static Optional<TypedLength> compound(String text) {
        Matcher parts = COMPOUND.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean metric = parts.group(2).equals("m");
        LengthUnit small = metric ? LengthUnit.CENTIMETRE : LengthUnit.INCH;
        int perLarge = metric ? 100 : 12;
        return simple(parts.group(3))
                .filter(rest -> (rest.unit == null || rest.unit == small) && rest.number < perLarge)
                // "1m7" is 107 cm to some and 170 to others.
                .filter(rest -> !metric || !parts.group(3).matches("\\d"))
                .map(rest -> new TypedLength(
                        perLarge * Double.parseDouble(parts.group(1)) + rest.number, small, rest.fraction));
    }

    /** A unit's name, symbol or mark. */
    static Optional<LengthUnit> unit(String text) {
        return switch (plain(text)) {
            case "\"" -> Optional.of(LengthUnit.INCH);
            case "'" -> Optional.of(LengthUnit.FOOT);
            default -> LengthUnit.named(plain(text).replaceFirst("\\.$", ""));
        };
    }
}
