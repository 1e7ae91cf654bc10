package org.toile.patterns.propose;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words on a piece suggest, in the languages that pattern files commonly use. Shapes decide; these weigh. */
enum Hint {
    FRONT("front|\\b(f|fr|frt|vt)\\b|vorder|devant|delanter|davanti|voorpand|frente|перед|полочк|前"),
    BACK("back|\\b(b|bk|bck|rt|dos)\\b|rück|hinter|espalda|traser|dietro|achter|costas|спинк|зад|后|後"),
    LEFT("\\bleft|\\bl\\b|links|gauche|izquierd|左"),
    RIGHT("\\bright|\\br\\b|rechts|droite|derech|右"),
    BODICE("bodice|torso|\\bbody\\b|corsage|oberteil"),
    SLEEVE("sleeve|\\b(sl|slv)\\b|ärmel|manche\\b|manga|manica|mouw|рукав|袖"),
    SKIRT("skirt|\\brock|jupe|falda|gonna|\\brok\\b|юбк|裙"),
    LEG("trouser|pant(s|alon|\\b)|\\bleg|shorts|jeans|hose|broek|брюк|裤|褲"),
    YOKE("yoke|passe\\b|empiècement|canesú|кокетк"),
    WAISTBAND("waist ?band|hem ?band|\\bwb\\b|\\bbund\\b|ceinture|pretina|пояс|腰"),
    CUFF("cuff|manschette|poignet|puño|манжет|袖口"),
    NECK("neck|collar|kragen|\\bcol\\b|cuello|воротник|领|領"),
    RIB("\\brib|neck ?band|bündchen|côte|罗纹"),
    /** Not part of the shell. */
    TRIM("facing|pocket|lining|interfac|placket|binding|flap|\\bfly\\b|hood|loop|beleg|tasche|futter|poche|doublure"
            + "|bolsillo|карман|袋|贴");

    private final Pattern words;

    Hint(String words) {
        this.words = Pattern.compile(words, Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** The label adds to the name, but does not contradict it. */
    static Set<Hint> of(String name, String label) {
        Set<Hint> hints = in(name);
        Set<Hint> more = in(label);
        if (hints.contains(FRONT) || hints.contains(BACK)) {
            more.removeAll(EnumSet.of(FRONT, BACK));
        }
        if (hints.isEmpty() || hints.stream().allMatch(hint -> hint.compareTo(RIGHT) <= 0)) {
            hints.addAll(more);
        } else {
            more.retainAll(EnumSet.of(FRONT, BACK, RIB, TRIM));
            hints.addAll(more);
        }
        return hints;
    }

    private static Set<Hint> in(String text) {
        String words = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d)[xX]|\\d++(?!\\p{L})|[_.]", " ")
                .toLowerCase(Locale.ROOT);
        Set<Hint> hints = EnumSet.noneOf(Hint.class);
        for (Hint hint : values()) {
            if (hint.words.matcher(words).find()) {
                hints.add(hint);
            }
        }
        return hints;
    }
}
