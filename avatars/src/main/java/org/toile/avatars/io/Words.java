package org.toile.avatars.io;

import java.nio.charset.StandardCharsets;
import org.toile.avatars.AvatarException;

/** Reads lines of words and numbers straight from bytes: several times faster than strings in a JVM just started. */
final class Words {
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };
    private static final int MAX_WORD = 100;

    private final byte[] text;
    private int at;
    private int line = 1;

    Words(byte[] text) {
        this.text = text;
    }

    private boolean atEnd() {
        return at >= text.length;
    }

    int offset() {
        return at;
    }

    /** Skips blanks and continued line ends, and tells whether a word comes before the line's end or a comment. */
    boolean hasWord() {
        while (at < text.length) {
            byte c = text[at];
            if (c == '\\' && at + 1 < text.length && isLineEnd(text[at + 1])) {
                nextLine();
            } else if (isLineEnd(c) || c == '#') {
                return false;
            } else if (isBlank(c)) {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    void nextLine() {
        while (at < text.length && !isLineEnd(text[at])) {
            at++;
        }
        at += at + 1 < text.length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
        line++;
    }

    /** Moves to the next word on any line; false at the end of the text. */
    boolean findWord() {
        while (!atEnd() && !hasWord()) {
            nextLine();
        }
        return !atEnd();
    }

    /** Takes the next word if it is this lower-case keyword, in either case. */
    boolean take(String keyword) {
        int end = at + keyword.length();
        if (end > text.length || (end < text.length && !isBlank(text[end]))) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if ((text[at + i] | 0x20) != (keyword.charAt(i) | 0x20)) {
                return false;
            }
        }
        at = end;
        return true;
    }

    /** The next word of the line, cut short if absurdly long; empty at the line's end. */
    String word() {
        if (!hasWord()) {
            return "";
        }
        int start = at;
        skipWord();
        return new String(text, start, Math.min(at - start, MAX_WORD), StandardCharsets.UTF_8);
    }

    /** A finite number. Blanks alone separate values, so a comma can only be a decimal comma. */
    double number() {
        if (!hasWord()) {
            throw error("a number is missing");
        }
        int i = text[at] == '-' ? at + 1 : at;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; i < text.length && digits < POWERS_OF_TEN.length - 1; i++) {
            byte c = text[i];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || (i < text.length && !isBlank(text[i]))) {
            return unusualNumber();
        }
        double value = (text[at] == '-' ? -mantissa : mantissa) / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
        at = i;
        return value;
    }

    private double unusualNumber() {
        String word = word();
        try {
            double value = Double.parseDouble(word.replace(',', '.'));
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw error(InputFiles.quoted(word) + " is not a number");
        }
        throw error(InputFiles.quoted(word) + " is not a finite number");
    }

    /** The whole number that makes up the next word, or that comes before its first slash. */
    int index() {
        boolean negative = text[at] == '-';
        int first = negative || text[at] == '+' ? at + 1 : at;
        int i = first;
        int value = 0;
        while (i < text.length && i < first + 9 && text[i] >= '0' && text[i] <= '9') {
            value = 10 * value + (text[i++] - '0');
        }
        if (i == first || (i < text.length && text[i] != '/' && text[i] != '#' && !isBlank(text[i]))) {
            throw error(InputFiles.quoted(word()) + " is not a vertex number");
        }
        skipWord();
        return negative ? -value : value;
    }

    int line() {
        return line;
    }

    AvatarException error(String cause) {
        return new AvatarException("line " + line + ": " + cause);
    }

    /** Passes over a word even if it has a '#' in it, as Windows' 1.#QNAN has. */
    void skipToBlank() {
        while (at < text.length && !isBlank(text[at])) {
            at++;
        }
    }

    private void skipWord() {
        while (at < text.length && !isBlank(text[at]) && text[at] != '#') {
            at++;
        }
    }

    private static boolean isBlank(byte c) {
        return c >= 0 && c <= ' ';
    }

    private static boolean isLineEnd(byte c) {
        return c == '\n' || c == '\r';
    }
}
