package org.toile.patterns;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Choices that a pattern file leaves open.
 *
 * @param size which graded size to read; null for the file's base size
 * @param allowance metres to take off a piece that has a cut line but no sew line
 * @param unit metres per unit of a DXF or SVG file; 0 to go by the file
 * @param encoding of the text in a DXF or SVG file; null to go by the file
 * @param hints for the seams that are proposed for a DXF or SVG file
 */
public record ReadOptions(
        @Nullable String size,
        double allowance,
        double unit,
        @Nullable Charset encoding,
        Hints hints) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, 0, 0, null);

    /** With no hints. */
    public ReadOptions(@Nullable String size, double allowance, double unit, @Nullable Charset encoding) {
        this(size, allowance, unit, encoding, Hints.NONE);
    }

    public ReadOptions withSize(@Nullable String size) {
        return new ReadOptions(size, allowance, unit, encoding, hints);
    }

    public ReadOptions withAllowance(double allowance) {
        return new ReadOptions(size, allowance, unit, encoding, hints);
    }

    public ReadOptions withUnit(double unit) {
        return new ReadOptions(size, allowance, unit, encoding, hints);
    }

    public ReadOptions withEncoding(@Nullable Charset encoding) {
        return new ReadOptions(size, allowance, unit, encoding, hints);
    }

    public ReadOptions withHints(Hints hints) {
        return new ReadOptions(size, allowance, unit, encoding, hints);
    }
}
