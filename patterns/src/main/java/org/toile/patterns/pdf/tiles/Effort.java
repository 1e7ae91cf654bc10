package org.toile.patterns.pdf.tiles;

import org.toile.patterns.PatternException;

/** Bounds the search for joins, which thousands of lines heaped in one place would make quadratic. */
final class Effort {
    private static final long MAX_COMPARISONS = 50_000_000;

    private long spent;

    void spend(long comparisons) {
        spent += comparisons;
        if (spent > MAX_COMPARISONS) {
            throw new PatternException("the PDF is past the limit of 50 million comparisons of lines at its joins");
        }
    }
}
