package org.toile.patterns.print;

import java.util.regex.Pattern;

/** Tells from their names which pieces are the left and the right, or numbered copies, of one thing. */
final class Sides {
    private static final String SIDE = "(?:left|right|[lr])";
    private static final Pattern WORD =
            Pattern.compile("(?i)^" + SIDE + "[-_ ]+|[-_ ]+" + SIDE + "(?=$|[-_ ])|[-_ ]+\\(?\\d+\\)?$");

    private Sides() {}

    /** "sleeve" for "sleeve-left", "right_sleeve" and "sleeve 2". */
    static String stem(String name) {
        String stem = WORD.matcher(name).replaceAll("");
        return stem.isBlank() ? name : stem;
    }
}
