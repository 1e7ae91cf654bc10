package org.toile.patterns.print;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.toile.patterns.TextFiles;

/**
 * The code page of a DXF of release 12, which has no UTF-8. Cutting programs know code pages, and fewer know the
 * format's escapes, so those are only for what the best code page lacks.
 *
 * @param number as in ANSI_1252
 */
record DxfEncoding(int number, String charset) {
    private static final List<DxfEncoding> KNOWN = List.of(
            windows(1252),
            windows(1250),
            windows(1251),
            windows(1253),
            windows(1254),
            windows(1255),
            windows(1256),
            windows(1257),
            windows(1258),
            new DxfEncoding(874, "x-windows-874"),
            new DxfEncoding(936, "GBK"),
            new DxfEncoding(932, "windows-31j"),
            new DxfEncoding(949, "x-windows-949"),
            new DxfEncoding(950, "Big5"));

    /** The first that needs the fewest escapes. */
    static DxfEncoding bestFor(String text) {
        String foreign = text.replaceAll("\\p{ASCII}+", " ");
        return KNOWN.stream()
                .filter(page -> Charset.isSupported(page.charset))
                .min(Comparator.comparingInt(
                        page -> escaped(foreign, Charset.forName(page.charset)).length()))
                .orElse(KNOWN.get(0));
    }

    byte[] encode(String text) {
        Charset page = Charset.forName(charset);
        byte[] bytes = escaped(text, page).getBytes(page);
        // Readers take what is valid UTF-8 for that, whatever the file declares, and a short name may be so by chance.
        return TextFiles.decode(bytes, StandardCharsets.UTF_8).isPresent()
                ? escaped(text, StandardCharsets.US_ASCII).getBytes(StandardCharsets.US_ASCII)
                : bytes;
    }

    private static DxfEncoding windows(int number) {
        return new DxfEncoding(number, "windows-" + number);
    }

    private static String escaped(String text, Charset page) {
        CharsetEncoder encoder = page.newEncoder();
        StringBuilder written = new StringBuilder();
        text.chars()
                .forEach(c -> written.append(
                        c != '\\' && (c < 128 || encoder.canEncode((char) c))
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "\\U+%04X", c)));
        return written.toString();
    }
}
