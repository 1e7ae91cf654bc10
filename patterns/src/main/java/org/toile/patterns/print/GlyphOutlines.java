package org.toile.patterns.print;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.AttributedString;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line of text as this computer's fonts draw it, with its letters joined and ordered as their script demands. The
 * letters are of size {@link #EM}, with y up.
 *
 * @param missing the characters that no font has, which are drawn as boxes
 */
record GlyphOutlines(Shape shape, double advance, String missing) {
    static final float EM = 1000;

    static GlyphOutlines of(String line) {
        try {
            return shaped(line);
        } catch (LinkageError | InternalError | AWTError | RuntimeException noFonts) {
            // A server's Java may have no font library, or no fonts, and says so in all these ways.
            return new GlyphOutlines(new Path2D.Double(), 0.6 * EM * line.length(), line.replaceAll("\\p{ASCII}", ""));
        }
    }

    private static GlyphOutlines shaped(String line) {
        Font usual = new Font(Font.SANS_SERIF, Font.PLAIN, 1), font = usual;
        AttributedString text = new AttributedString(line);
        StringBuilder missing = new StringBuilder();
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
            int character = line.codePointAt(i);
            // Staying with one font lets it join its letters.
            Optional<Font> found = font.canDisplay(character) ? Optional.of(font) : having(character);
            if (found.isEmpty()) {
                missing.appendCodePoint(character);
            }
            font = found.orElse(usual);
            text.addAttribute(TextAttribute.FONT, font.deriveFont(EM), i, line.offsetByCodePoints(i, 1));
        }
        TextLayout layout = new TextLayout(text.getIterator(), new FontRenderContext(null, true, true));
        return new GlyphOutlines(
                layout.getOutline(AffineTransform.getScaleInstance(1, -1)), layout.getAdvance(), missing.toString());
    }

    private static Optional<Font> having(int character) {
        return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> font.canDisplay(character))
                .findFirst();
    }
}
