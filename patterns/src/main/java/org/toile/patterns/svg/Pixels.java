package org.toile.patterns.svg;

import java.util.regex.Pattern;

/**
 * How many pixels make an inch in the program that wrote a file.
 *
 * @param certain whether that is known to be the program's scale for a drawing at true size
 */
record Pixels(int perInch, boolean certain) {
    private static final Pattern GENERATOR = Pattern.compile(
            "Generator: Adobe Illustrator|ns\\.adobe\\.com/AdobeIllustrator|CreatorTool>Adobe Illustrator");
    private static final Pattern CLASS = Pattern.compile("(cls-|st)\\d+( .*)?");
    private static final Pattern LAYER = Pattern.compile("\\p{L}+ \\d+");

    /** @param text the whole file */
    static Pixels of(Node svg, String text) {
        if (svg.attributes().keySet().stream().anyMatch(name -> name.contains("inkscape"))) {
            // Inkscape moved from 90 pixels an inch to the standard's 96 in version 0.92.
            return new Pixels(svg.attribute("inkscape:version").matches("0\\.([1-8]\\d|9[01])\\b.*") ? 90 : 96, false);
        }
        if (GENERATOR.matcher(text).find()) {
            return new Pixels(72, true);
        }
        // Illustrator's "Export As" does not sign its files, but they have a viewBox and two habits.
        boolean classes = svg.tree()
                .anyMatch(node -> CLASS.matcher(node.attribute("class")).matches());
        boolean names = svg.tree().anyMatch(Pixels::isNamedAsByIllustrator);
        boolean illustrator = (classes || names) && !svg.attribute("viewBox").isEmpty();
        return new Pixels(illustrator ? 72 : 96, illustrator && classes && names);
    }

    /** It writes a data-name only beside an id that could not be that name. Other programs write it for scripts. */
    private static boolean isNamedAsByIllustrator(Node node) {
        String name = node.attribute("data-name");
        String id = node.attribute("id");
        return !name.isEmpty()
                && !id.isEmpty()
                && !id.equals(name)
                && (LAYER.matcher(name).matches()
                        || letters(id.replaceFirst("-\\d+$", "")).equals(letters(name)));
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\d]", "");
    }
}
