package org.toile.patterns.drawing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the size in the name of a layer or a group. Each method gives the empty string if there is none. */
public final class SizeNames {
    private static final String WORD =
            "(?!(?:size|taille|talla|tamanho)s(?!\\p{L}))(?:size|sz|größe|groesse|grösse|gr\\.?|taille|talla|taglia|tamanho|maat"
                    + "|rozmiar|storlek|koko|размер|eur?|uk|us)[ _:.-]{0,3}";
    private static final String LETTERS = "(?:\\d?X{0,4}[SL]|M|\\dX|(?:X{1,4}|extra)?[ _-]?(?:small|large)|medium)";
    private static final String NUMBER = "\\d{1,3}(?:[/.-]\\d{1,3})?";

    private static final String WORDED =
            WORD + "(" + NUMBER + "\\p{L}{0,6}|" + LETTERS + "(?:/" + LETTERS + ")?|(?<=[ _:-])[A-Z])";
    private static final Pattern ALONE = Pattern.compile("(?iu)" + WORDED + "|(" + LETTERS + ")");
    private static final Pattern LEADING = Pattern.compile("(?iu)" + WORDED + "[ _(,-].*");
    private static final Pattern BARE = Pattern.compile("(?i)[_T]?(" + NUMBER + "[TMYW]?)");
    private static final Pattern LAST = Pattern.compile("(?iu).*?[ _-](" + NUMBER + "|" + LETTERS + ")");
    private static final Pattern FIRST = Pattern.compile("(?iu)(" + NUMBER + "|" + LETTERS + ")[ _-].*");
    private static final Pattern COUNTED =
            Pattern.compile("(?iu)(layer|ebene|calque|capa|livello|laag|слой|page|artboard|xmlid"
                    + "|g|group|path|rect|line|polyline|polygon|circle|ellipse|use)[\\d _-]*");
    private static final Pattern RANKED = Pattern.compile("(\\d?)(X*)(EXTRA)?[ _-]?(?:(S)|(M)|L)(?:MALL|EDIUM|ARGE)?");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,3}");
    private static final int LONGEST = 80;

    private SizeNames() {}

    /** Of a name that is a size and nothing else: {@code Size 38}, {@code XL}. */
    public static String alone(String name) {
        return find(ALONE, name);
    }

    /** Of a name that can only mean a size: those, and {@code Size 38 cut line}. */
    static String stated(String name) {
        return alone(name).isEmpty() ? find(LEADING, name) : alone(name);
    }

    /** Of a number, which may as well be a piece's or a pen's: {@code 38}, {@code 2T}. */
    static String bare(String name) {
        return stated(name).isEmpty() ? find(BARE, name) : stated(name);
    }

    /** Of a longer name that starts or ends with what may be a size: {@code Front_38}, {@code M-cut}. */
    static String within(String name) {
        if (COUNTED.matcher(name).matches()) {
            return "";
        }
        return find(LAST, name).isEmpty() ? find(FIRST, name) : find(LAST, name);
    }

    /** Ascending with the size, letters after numbers; NaN if the name does not tell. */
    static double rank(String size) {
        Matcher letters = RANKED.matcher(size.toUpperCase(Locale.ROOT));
        if (letters.matches()
                && (letters.group(1).isEmpty() || !letters.group(2).isEmpty())) {
            int extras = letters.group(1).isEmpty()
                    ? letters.group(2).length() + (letters.group(3) == null ? 0 : 1)
                    : Integer.parseInt(letters.group(1));
            return 2000 + (letters.group(5) != null ? 0 : letters.group(4) != null ? -1 - extras : 1 + extras);
        }
        Matcher digits = DIGITS.matcher(size);
        return size.equals("00") ? -2 : digits.matches() ? Integer.parseInt(size) : rankOfRange(digits.reset(), size);
    }

    /** {@code 36/38} and {@code 2T} go by their first number. Months and {@code 2X} count on other scales. */
    private static double rankOfRange(Matcher digits, String size) {
        if (!digits.lookingAt()) {
            return Double.NaN;
        }
        int number = Integer.parseInt(digits.group());
        String unit = size.replaceAll("\\P{L}", "").toUpperCase(Locale.ROOT);
        return unit.startsWith("M") ? number / 12.0 : unit.equals("X") ? 2001.5 + number : number;
    }

    private static String find(Pattern pattern, String name) {
        Matcher size = pattern.matcher(name.strip());
        if (name.length() > LONGEST || !size.matches()) {
            return "";
        }
        return size.group(size.group(1) == null ? 2 : 1).strip();
    }
}
