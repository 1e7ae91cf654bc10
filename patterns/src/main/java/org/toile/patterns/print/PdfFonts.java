package org.toile.patterns.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Sets text in any script for one PDF: in the font that PDFBox carries, or where that will not do as a {@link ShapedText}. */
final class PdfFonts {
    /** It has Latin, Greek and Cyrillic. */
    private static final String BUNDLED = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** A longer text is cut short, in characters. */
    private static final int LONGEST = 200;

    private final PDDocument document;
    private final PDType0Font font;
    private final CmapLookup characters;
    private final Map<String, ShapedText> shaped = new HashMap<>();
    private final Set<Character.UnicodeScript> undrawn = new LinkedHashSet<>();

    PdfFonts(PDDocument document) throws IOException {
        this.document = document;
        try (InputStream file = Objects.requireNonNull(PDFont.class.getResourceAsStream(BUNDLED))) {
            TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // A ligature would be copied out as one character.
            face.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(face);
            characters = face.getUnicodeCmapLookup();
            font = PDType0Font.load(document, face, true);
        }
    }

    /** One line, with nothing in it that would steer a reader. */
    static String plain(String text) {
        return shortened(
                text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]", " "),
                LONGEST);
    }

    static String shortened(String line, int most) {
        return line.codePointCount(0, line.length()) <= most
                ? line
                : line.substring(0, line.offsetByCodePoints(0, most - 3)) + "...";
    }

    /** In letters of size 1. */
    double width(String text) {
        String line = plain(text);
        try {
            return isBundled(line)
                    ? font.getStringWidth(line) / 1000
                    : shape(line).width();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Within a text object of the page. The size is in points. */
    void show(String text, float size, PDPageContentStream page) throws IOException {
        String line = plain(text);
        if (isBundled(line)) {
            page.setFont(font, size);
            page.showText(line);
        } else {
            ShapedText run = shape(line);
            page.setFont(run.font(), size);
            showCodes(run, page);
        }
    }

    /** PDFBox cannot encode text for a Type 3 font, and has no other way to write the codes. */
    @SuppressWarnings("deprecation")
    private static void showCodes(ShapedText run, PDPageContentStream page) throws IOException {
        page.appendRawCommands(run.codes() + " Tj\n");
    }

    /** The scripts of the characters so far that no font of this computer has. */
    Set<Character.UnicodeScript> undrawn() {
        return undrawn;
    }

    private boolean isBundled(String line) {
        return !Bidi.requiresBidi(line.toCharArray(), 0, line.length())
                && line.codePoints()
                        .allMatch(c ->
                                characters.getGlyphId(c) > 0 && Character.getType(c) != Character.NON_SPACING_MARK);
    }

    private ShapedText shape(String line) throws IOException {
        ShapedText run = shaped.get(line);
        if (run == null) {
            GlyphOutlines outlines = GlyphOutlines.of(line);
            outlines.missing()
                    .codePoints()
                    .mapToObj(Character.UnicodeScript::of)
                    .forEach(undrawn::add);
            run = ShapedText.of(line, outlines, document);
            shaped.put(line, run);
        }
        return run;
    }
}
