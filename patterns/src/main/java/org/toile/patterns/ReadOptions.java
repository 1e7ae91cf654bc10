package org.toile.patterns;

import org.jspecify.annotations.Nullable;

/**
 * Choices that a pattern file leaves open.
 *
 * @param size which graded size to read; null for the file's base size
 * @param allowance metres to take off a piece that has a cut line but no sew line
 */
public record ReadOptions(@Nullable String size, double allowance) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, 0);

    public ReadOptions withSize(@Nullable String size) {
        return new ReadOptions(size, allowance);
    }

    public ReadOptions withAllowance(double allowance) {
        return new ReadOptions(size, allowance);
    }
}
