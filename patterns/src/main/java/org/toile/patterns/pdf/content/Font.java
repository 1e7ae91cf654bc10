package org.toile.patterns.pdf.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.DictionaryEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.WinAnsiEncoding;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;

/**
 * The letters and widths that a font's codes stand for, from its dictionary alone. PDFBox's fonts would parse the font
 * program, search the machine's fonts and write a cache of them.
 */
final class Font {
    static final Font UNKNOWN = new Font();

    /** @param width in ems */
    record Glyph(String text, double width, boolean isSpace) {}

    private record Widths(int last, double width) {}

    private final TreeMap<Integer, Widths> widths = new TreeMap<>();
    private Encoding encoding = WinAnsiEncoding.INSTANCE;
    private UnicodeMap unicode = new UnicodeMap();
    private @Nullable FontMetrics standard;
    private boolean twoBytes;
    private boolean utf16;
    private double usualWidth = 0.5;

    private Font() {}

    /** A font that is damaged costs names, not shapes, so as much of it is used as can be read. */
    static Font read(COSDictionary definition, Budget budget) {
        Font font = new Font();
        try {
            if (COSName.TYPE0.equals(definition.getCOSName(COSName.SUBTYPE))) {
                font.readComposite(definition, budget);
            } else {
                font.readSimple(definition, budget);
            }
            if (definition.getDictionaryObject(COSName.TO_UNICODE) instanceof COSStream map) {
                font.unicode = UnicodeMap.parse(Streams.unpack(map, budget), budget);
            }
            return font;
        } catch (PatternException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            return font;
        }
    }

    private void readSimple(COSDictionary definition, Budget budget) throws IOException {
        if (definition.getDictionaryObject(COSName.ENCODING) instanceof COSDictionary own) {
            encoding = new DictionaryEncoding(own, true, WinAnsiEncoding.INSTANCE);
        } else if (definition.getDictionaryObject(COSName.ENCODING) instanceof COSName name) {
            encoding = Objects.requireNonNullElse(Encoding.getInstance(name), encoding);
        }
        if (definition.getDictionaryObject(COSName.WIDTHS) instanceof COSArray list) {
            COSArray matrix = definition.getCOSArray(COSName.FONT_MATRIX);
            addWidths(
                    definition.getInt(COSName.FIRST_CHAR, 0),
                    list,
                    matrix == null ? 0.001 : Operands.of(matrix).number(0),
                    budget);
        } else {
            standard = Standard14Fonts.getAFM(definition.getNameAsString(COSName.BASE_FONT, ""));
        }
    }

    private void readComposite(COSDictionary definition, Budget budget) throws IOException {
        twoBytes = true;
        utf16 = definition.getNameAsString(COSName.ENCODING, "").matches("Uni.*-(UCS2|UTF16)-.*");
        if (definition.getDictionaryObject(COSName.DESCENDANT_FONTS) instanceof COSArray descendants) {
            COSDictionary inner = Operands.of(descendants).get(0, COSDictionary.class);
            usualWidth = inner.getFloat(COSName.DW, 1000) / 1000.0;
            Operands table = Operands.of(Objects.requireNonNullElseGet(inner.getCOSArray(COSName.W), COSArray::new));
            int at = 0;
            while (!utf16 && at + 1 < table.values().size()) {
                if (table.values().get(at + 1) instanceof COSNumber last) {
                    budget.letters(1);
                    widths.put((int) table.number(at), new Widths(last.intValue(), table.number(at + 2) / 1000));
                    at += 3;
                } else {
                    addWidths((int) table.number(at), table.get(at + 1, COSArray.class), 0.001, budget);
                    at += 2;
                }
            }
        }
    }

    private void addWidths(int first, COSArray list, double scale, Budget budget) {
        double[] each = Operands.of(list).numbers();
        budget.letters(each.length);
        for (int i = 0; i < each.length; i++) {
            widths.put(first + i, new Widths(first + i, each[i] * scale));
        }
    }

    List<Glyph> glyphs(byte[] codes) {
        List<Glyph> glyphs = new ArrayList<>();
        int length = twoBytes ? 2 : 1;
        for (int i = 0; i + length <= codes.length; i += length) {
            int code = twoBytes ? (codes[i] & 0xff) << 8 | (codes[i + 1] & 0xff) : codes[i] & 0xff;
            glyphs.add(new Glyph(text(code), width(code), !twoBytes && code == ' '));
        }
        return glyphs;
    }

    private String text(int code) {
        String text = unicode.text(code);
        if (text == null && twoBytes) {
            return utf16 ? String.valueOf((char) code) : "";
        }
        return text != null
                ? text
                : Objects.requireNonNullElse(GlyphList.getAdobeGlyphList().toUnicode(encoding.getName(code)), "");
    }

    private double width(int code) {
        Map.Entry<Integer, Widths> range = widths.floorEntry(code);
        if (range != null && code <= range.getValue().last()) {
            return range.getValue().width();
        }
        return standard == null ? usualWidth : standard.getCharacterWidth(encoding.getName(code)) / 1000.0;
    }
}
