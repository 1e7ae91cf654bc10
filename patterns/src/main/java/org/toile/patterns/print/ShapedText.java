package org.toile.patterns.print;

import java.awt.Rectangle;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType3Font;

/**
 * One line of text as a Type 3 font of its own. PDFBox neither shapes Arabic and most Indic scripts, nor subsets the
 * OpenType fonts that Chinese usually comes in. So the first glyph draws the whole line, and there is a glyph for each
 * character that says which it is: the line can be searched and copied like any other.
 *
 * @param codes the string that shows it, as PDF writes one
 * @param width in letters of size 1
 */
record ShapedText(PDType3Font font, String codes, double width) {
    /** In thousandths of a letter's size. */
    private static final double FLATNESS = 2;

    /** @param line of at most 255 characters */
    static ShapedText of(String line, GlyphOutlines outlines, PDDocument document) throws IOException {
        int[] characters = leftToRight(line);
        int step = (int) Math.ceil(outlines.advance() / characters.length);
        Rectangle box = outlines.shape().getBounds();
        COSDictionary glyphs = new COSDictionary();
        COSArray names = new COSArray(), widths = new COSArray();
        names.add(COSInteger.ONE);
        COSStream blank = stream(document, step + " 0 0 0 0 0 d1\n");
        StringBuilder codes = new StringBuilder();
        for (int code = 1; code <= characters.length; code++) {
            COSName name = COSName.getPDFName("g" + code);
            names.add(name);
            widths.add(COSInteger.get(step));
            glyphs.setItem(name, code > 1 ? blank : stream(document, step + " 0 " + drawing(outlines, box)));
            codes.append(hex(code));
        }
        COSDictionary encoding = new COSDictionary(), font = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, numbers(box.x, box.y, box.x + box.width, box.y + box.height));
        font.setItem(COSName.FONT_MATRIX, numbers(1 / GlyphOutlines.EM, 0, 0, 1 / GlyphOutlines.EM, 0, 0));
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, characters.length);
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(COSName.RESOURCES, new COSDictionary());
        font.setItem(COSName.TO_UNICODE, stream(document, toUnicode(characters)));
        return new ShapedText(new PDType3Font(font), "<" + codes + ">", outlines.advance() / GlyphOutlines.EM);
    }

    /** A page holds characters in the order in which they stand, and its readers turn Hebrew and Arabic back. */
    private static int[] leftToRight(String line) {
        Bidi bidi = new Bidi(line, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        Integer[] characters = line.codePoints().boxed().toArray(Integer[]::new);
        byte[] levels = new byte[characters.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) bidi.getLevelAt(line.offsetByCodePoints(0, i));
        }
        Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        return IntStream.range(0, characters.length).map(i -> characters[i]).toArray();
    }

    private static String drawing(GlyphOutlines outlines, Rectangle box) {
        StringBuilder glyph = new StringBuilder(
                box.x + " " + box.y + " " + (box.x + box.width) + " " + (box.y + box.height) + " d1\n");
        double[] at = new double[6];
        for (PathIterator path = outlines.shape().getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            glyph.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "h\n"
                            : Math.round(at[0]) + " " + Math.round(at[1])
                                    + (kind == PathIterator.SEG_MOVETO ? " m\n" : " l\n"));
        }
        return glyph.append(box.isEmpty() ? "" : "f\n").toString();
    }

    private static String toUnicode(int[] characters) {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <ff> endcodespacerange
                """);
        for (int code = 1; code <= characters.length; code++) {
            byte[] unicode = Character.toString(characters[code - 1]).getBytes(StandardCharsets.UTF_16BE);
            map.append("1 beginbfchar <" + hex(code) + "> <" + HexFormat.of().formatHex(unicode) + "> endbfchar\n");
        }
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }

    private static String hex(int code) {
        return HexFormat.of().toHexDigits((byte) code);
    }

    private static COSArray numbers(float... values) {
        COSArray array = new COSArray();
        array.setFloatArray(values);
        return array;
    }

    private static COSStream stream(PDDocument document, String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }
}
