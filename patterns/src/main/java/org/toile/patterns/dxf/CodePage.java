package org.toile.patterns.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toile.patterns.TextFiles;

/** Chooses the encoding of a DXF file's text, and undoes the format's own escapes. */
final class CodePage {
    private static final Map<String, String> EAST_ASIAN =
            Map.of("932", "windows-31j", "936", "GB18030", "949", "x-windows-949", "950", "Big5");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    /** Latin Extended-B, phonetic signs and modifiers, but for Vietnamese and Romanian letters. */
    private static final Pattern UNLIKELY = Pattern.compile("[\\x{180}-\\x{2ff}&&[^ƠơƯưȘșȚț]]");

    private CodePage() {}

    /** @param declared the value of $DWGCODEPAGE, such as ANSI_1251, or empty */
    static Charset choose(byte[] text, String declared, List<String> warnings) {
        // Some programs declare a code page but write UTF-8. Text in a code page is seldom valid UTF-8; where short
        // GBK names are, they come out as letters that no language uses so.
        if (TextFiles.decode(text, StandardCharsets.UTF_8)
                .filter(unicode -> !(UNLIKELY.matcher(unicode).find() && looksChinese(text)))
                .isPresent()) {
            return StandardCharsets.UTF_8;
        }
        String number = declared.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI_|DOS)", "");
        if (number.matches("\\d{3,4}")) {
            for (String name : List.of(EAST_ASIAN.getOrDefault(number, "windows-" + number), "cp" + number)) {
                if (Charset.isSupported(name)) {
                    return Charset.forName(name);
                }
            }
        }
        Charset guess = Charset.forName(looksChinese(text) ? "GB18030" : "windows-1252");
        warnings.add("The file declares no encoding, so its text was read as " + guess.name()
                + "; if names look wrong, give the encoding.");
        return guess;
    }

    /** "Rücken" is valid GBK too, but common Chinese characters have two high bytes where a Latin letter has one. */
    private static boolean looksChinese(byte[] text) {
        int pairs = 0;
        int singles = 0;
        for (int i = 0; i + 1 < text.length; i++) {
            if (text[i] < 0 && text[i + 1] < 0) {
                pairs++;
                i++;
            } else if (text[i] < 0) {
                singles++;
            }
        }
        return pairs > 2 * singles
                && TextFiles.decode(text, Charset.forName("GB18030")).isPresent();
    }

    static boolean isPlain(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) > 127 || raw.charAt(i) == '\\') {
                return false;
            }
        }
        return true;
    }

    static String decode(String raw, Charset encoding) {
        return ESCAPE.matcher(new String(raw.getBytes(StandardCharsets.ISO_8859_1), encoding))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
