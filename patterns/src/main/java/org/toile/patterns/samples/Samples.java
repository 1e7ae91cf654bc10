package org.toile.patterns.samples;

import java.util.List;
import java.util.Locale;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;

/** The garments that come with Toile, drafted to measure. */
public final class Samples {
    /** Metres, well beyond any avatar: these only catch a wrong unit. */
    private static final double LEAST_HEIGHT = 0.3, MOST_HEIGHT = 3, MOST_GIRTH = 5;

    private static final List<String> BOTTOMS = List.of("skirt", "trousers", "pleated-skirt", "joggers");

    private Samples() {}

    public static List<String> names() {
        return List.of(
                "t-shirt",
                "skirt",
                "dress",
                "trousers",
                "hoodie",
                "shirt",
                "jacket",
                "pleated-skirt",
                "joggers",
                "wrap-dress");
    }

    public static boolean has(String name) {
        return names().contains(name.toLowerCase(Locale.ROOT));
    }

    /** Drafted for the default mannequin. */
    public static Pattern named(String name) {
        return draft(name, Wearer.STANDARD);
    }

    /**
     * Drafted for a body of this height and these girths, in metres. Where they are out of proportion, the smaller ones
     * are raised, and the pattern's notes say so.
     *
     * @throws PatternException for a value that is no body's, such as one in centimetres
     */
    public static Pattern named(String name, double height, double bust, double waist, double hips) {
        Wearer measured = new Wearer(
                centimetres("height", height, LEAST_HEIGHT, MOST_HEIGHT),
                centimetres("bust", bust, 0, MOST_GIRTH),
                centimetres("waist", waist, 0, MOST_GIRTH),
                centimetres("hips", hips, 0, MOST_GIRTH));
        Wearer body = BOTTOMS.contains(name.toLowerCase(Locale.ROOT)) ? Proportions.belowTheWaist(measured) : measured;
        Wearer drafted = Proportions.enclosing(body);
        double scale = drafted.height() / Proportions.draftingHeight(drafted);
        Pattern pattern = draft(name, drafted.times(1 / scale));
        return (scale == 1 ? pattern : Scaling.of(pattern, scale)).withNotes(Proportions.notes(body, drafted));
    }

    private static double centimetres(String what, double metres, double above, double most) {
        if (!(metres > above && metres <= most)) {
            throw new PatternException(String.format(
                    Locale.ROOT,
                    "the samples cannot be drafted for this body: its %s must be over %.0f and at most %.0f cm, but is %.1f cm",
                    what,
                    100 * above,
                    100 * most,
                    100 * metres));
        }
        return 100 * metres;
    }

    private static Pattern draft(String name, Wearer body) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "t-shirt" -> Tops.tShirt(body);
            case "skirt" -> Bottoms.skirt(body);
            case "dress" -> Dress.draft(body);
            case "trousers" -> Bottoms.trousers(body);
            case "hoodie" -> Tops.hoodie(body);
            case "shirt" -> Shirt.draft(body);
            case "jacket" -> Jacket.draft(body);
            case "pleated-skirt" -> PleatedSkirt.draft(body);
            case "joggers" -> Joggers.draft(body);
            case "wrap-dress" -> WrapDress.draft(body);
            default ->
                throw new PatternException(
                        "there is no sample called \"" + name + "\"; choose from " + String.join(", ", names()));
        };
    }
}
