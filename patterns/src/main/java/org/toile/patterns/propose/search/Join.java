package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Two runs that are sewn together, start to start. */
public record Join(Run a, Run b) {
    /** Breaks that even sewing would bring this near each other are meant to meet, m. */
    private static final double MEETING = 0.012;

    /** The same where both sides have as many. */
    private static final double PAIRED = 0.06;

    /** In stretches, so that notches and seams meet where the two sides differ in length. */
    public List<Join> matched() {
        double one = a.length(), other = b.length();
        double[] own = a.breaks(), theirs = b.breaks();
        boolean paired = own.length == theirs.length
                && IntStream.range(0, own.length)
                        .allMatch(i -> Math.abs(own[i] / one - theirs[i] / other) * Math.min(one, other) < PAIRED);
        List<Join> joins = new ArrayList<>();
        double from = 0, theirFrom = 0;
        for (int i = 0; i < own.length && Math.abs(one - other) > 0.01 * one; i++) {
            double even = theirFrom + (own[i] - from) * (other - theirFrom) / (one - from);
            double meets = paired ? theirs[i] : nearest(theirs, even);
            double ratio = (meets - theirFrom) / (own[i] - from) * one / other;
            double rest = (other - meets) / (one - own[i]) * one / other;
            if ((paired || Math.abs(meets - even) < MEETING)
                    && isPlausible(ratio)
                    && isPlausible(rest)
                    && own[i] - from > MEETING) {
                joins.add(new Join(a.between(from, own[i]), b.between(theirFrom, meets)));
                from = own[i];
                theirFrom = meets;
            }
        }
        joins.add(new Join(a.between(from, one), b.between(theirFrom, other)));
        return joins;
    }

    private static boolean isPlausible(double ratio) {
        return ratio > 0.75 && ratio < 1.33;
    }

    static double nearest(double[] values, double to) {
        double nearest = Double.POSITIVE_INFINITY;
        for (double value : values) {
            nearest = Math.abs(value - to) < Math.abs(nearest - to) ? value : nearest;
        }
        return nearest;
    }
}
