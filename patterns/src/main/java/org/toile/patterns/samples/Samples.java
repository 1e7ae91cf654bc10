package org.toile.patterns.samples;

import java.util.List;
import java.util.Locale;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;

/** The garments that come with Toile, drafted to measure. */
public final class Samples {
    private Samples() {}

    public static List<String> names() {
        return List.of("t-shirt", "skirt", "dress", "trousers", "hoodie");
    }

    public static boolean has(String name) {
        return names().contains(name.toLowerCase(Locale.ROOT));
    }

    /** Drafted for the default mannequin. */
    public static Pattern named(String name) {
        return draft(name, Wearer.STANDARD);
    }

    /** Drafted for a body of this height and these girths, in metres. */
    public static Pattern named(String name, double height, double bust, double waist, double hips) {
        return draft(name, new Wearer(100 * height, 100 * bust, 100 * waist, 100 * hips));
    }

    private static Pattern draft(String name, Wearer body) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "t-shirt" -> Tops.tShirt(body);
            case "skirt" -> Bottoms.skirt(body);
            case "dress" -> Dress.draft(body);
            case "trousers" -> Bottoms.trousers(body);
            case "hoodie" -> Tops.hoodie(body);
            default ->
                throw new PatternException(
                        "there is no sample called \"" + name + "\"; choose from " + String.join(", ", names()));
        };
    }
}
