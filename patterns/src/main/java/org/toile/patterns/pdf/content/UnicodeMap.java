package org.toile.patterns.pdf.content;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;

/** A font's ToUnicode table. Its ranges stay ranges: spelt out, a few bytes could stand for millions of entries. */
final class UnicodeMap {
    /** Letters for one code, as in a ligature. */
    private static final int LONGEST = 8;

    private record Range(int last, String first) {}

    private final TreeMap<Integer, Range> ranges = new TreeMap<>();

    static UnicodeMap parse(byte[] table, Budget budget) throws IOException {
        UnicodeMap map = new UnicodeMap();
        PDFStreamParser parser = new PDFStreamParser(table);
        List<COSBase> values = new ArrayList<>();
        for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
            budget.letters(token instanceof COSArray list ? list.size() : 1);
            if (token instanceof Operator operator) {
                if (operator.getName().equals("endbfchar")) {
                    map.addSingles(new Operands(values));
                } else if (operator.getName().equals("endbfrange")) {
                    map.addRanges(new Operands(values));
                }
                values.clear();
            } else {
                values.add((COSBase) token);
            }
        }
        return map;
    }

    @Nullable
    String text(int code) {
        Map.Entry<Integer, Range> entry = ranges.floorEntry(code);
        if (entry == null
                || code > entry.getValue().last()
                || entry.getValue().first().isEmpty()) {
            return null;
        }
        char[] letters = entry.getValue().first().toCharArray();
        letters[letters.length - 1] += (char) (code - entry.getKey());
        return new String(letters);
    }

    private void addSingles(Operands pairs) throws IOException {
        for (int i = 0; i < pairs.values().size(); i += 2) {
            ranges.put(code(pairs, i), new Range(code(pairs, i), letters(pairs, i + 1)));
        }
    }

    private void addRanges(Operands triples) throws IOException {
        for (int i = 0; i + 2 < triples.values().size(); i += 3) {
            int first = code(triples, i);
            if (triples.values().get(i + 2) instanceof COSArray list) {
                Operands each = Operands.of(list);
                for (int j = 0; j < list.size(); j++) {
                    ranges.put(first + j, new Range(first + j, letters(each, j)));
                }
            } else {
                ranges.put(first, new Range(code(triples, i + 1), letters(triples, i + 2)));
            }
        }
    }

    private static int code(Operands values, int index) throws IOException {
        int code = 0;
        for (byte part : values.get(index, COSString.class).getBytes()) {
            code = code << 8 | (part & 0xff);
        }
        return code;
    }

    private static String letters(Operands values, int index) throws IOException {
        byte[] bytes = values.get(index, COSString.class).getBytes();
        return new String(
                bytes,
                0,
                Math.min(bytes.length, 2 * LONGEST),
                bytes.length == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE);
    }
}
