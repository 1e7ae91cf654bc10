package org.toile.patterns;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Choices that a pattern file leaves open.
 *
 * @param size which graded size to read; null for the file's base size
 * @param allowance metres to take off a piece that has a cut line but no sew line
 * @param unit metres per unit of a DXF or SVG file; 0 to go by the file
 * @param encoding of the text in a DXF or SVG file; null to go by the file
 * @param hints for the seams that are proposed for a DXF, SVG or PDF file
 * @param pages of a PDF that hold the pattern, from 1, with 0 for a gap in the grid; empty to find them
 * @param columns how many of a PDF's tiles lie side by side; 0 to find out
 */
public record ReadOptions(
        @Nullable String size,
        double allowance,
        double unit,
        @Nullable Charset encoding,
        Hints hints,
        List<Integer> pages,
        int columns) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, 0, 0, null);

    public ReadOptions {
        pages = List.copyOf(pages);
    }

    /** With a PDF's pages and columns left open. */
    public ReadOptions(@Nullable String size, double allowance, double unit, @Nullable Charset encoding, Hints hints) {
        this(size, allowance, unit, encoding, hints, List.of(), 0);
    }

    /** With no hints. */
    public ReadOptions(@Nullable String size, double allowance, double unit, @Nullable Charset encoding) {
        this(size, allowance, unit, encoding, Hints.NONE);
    }

    public ReadOptions withSize(@Nullable String size) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }

    public ReadOptions withAllowance(double allowance) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }

    public ReadOptions withUnit(double unit) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }

    public ReadOptions withEncoding(@Nullable Charset encoding) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }

    public ReadOptions withHints(Hints hints) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }

    public ReadOptions withPages(List<Integer> pages) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }

    public ReadOptions withColumns(int columns) {
        return new ReadOptions(size, allowance, unit, encoding, hints, pages, columns);
    }
}
