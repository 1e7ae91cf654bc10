package org.toile.patterns.pdf.content;

import org.toile.patterns.PatternException;

/** The limits of one file. They are counted as the work is done, since a small PDF can stand for any amount of it. */
final class Budget {
    static final int MAX_PAGES = 2_000;
    static final int MAX_DEPTH = 32;
    static final int MAX_SAVED_STATES = 1_000;
    static final int MAX_STREAM_BYTES = 32 << 20;

    /** Of a page's side, m. */
    static final int MAX_SIDE = 100;

    private static final long MAX_BYTES = 256 << 20;
    private static final long MAX_OPERATORS = 10_000_000;
    private static final long MAX_POINTS = 2_000_000;
    private static final long MAX_LINES = 400_000;
    private static final long MAX_PATH_POINTS = 1_000_000;
    private static final long MAX_LETTERS = 2_000_000;
    private static final long MAX_CLIPPING = 500_000_000;

    private long bytes;
    private long operators;
    private long points;
    private long lines;
    private long letters;
    private long clipping;

    static PatternException past(String limit) {
        return new PatternException("the PDF is past the limit of " + limit);
    }

    static void onePath(int points) {
        check(points, MAX_PATH_POINTS, "1 million points in one path");
    }

    void unpacked(int count) {
        bytes += count;
        check(bytes, MAX_BYTES, "256 MB of unpacked content");
    }

    void operator() {
        check(++operators, MAX_OPERATORS, "10 million drawing operators");
    }

    void line(int count) {
        check(++lines, MAX_LINES, "400,000 lines");
        points += count;
        check(points, MAX_POINTS, "2 million points");
    }

    void letters(int count) {
        letters += count;
        check(letters, MAX_LETTERS, "2 million letters");
    }

    void clipping(long steps) {
        clipping += steps;
        check(clipping, MAX_CLIPPING, "500 million clipping steps");
    }

    private static void check(long used, long most, String limit) {
        if (used > most) {
            throw past(limit);
        }
    }
}
