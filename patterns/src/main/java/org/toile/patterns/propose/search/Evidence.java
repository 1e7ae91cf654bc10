package org.toile.patterns.propose.search;

import java.util.stream.Stream;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.stock.Cut;

/** What lengths and notches say for or against a seam, as costs. Agreement that chance would seldom give is a gain. */
public final class Evidence {
    /** Of a seam between two copies of one edge, whose agreement proves little. */
    static final double TWINS = -3;

    /** Drafting programs true a seam to within this, m. */
    private static final double EXACT = 4e-4;

    private Evidence() {}

    /** Of two sides that ought to be of one length: a mixture of trued, eased and loosely drawn seams, against chance. */
    public static double alike(double one, double other) {
        double gap = Math.abs(one - other), length = (one + other) / 2;
        double likelihood = 0.25 * falling(gap, EXACT)
                + 0.5 * falling(gap, 0.003 + 0.012 * length)
                + 0.25 * falling(gap, 0.012 + 0.05 * length);
        return Math.max(-4.5, -Math.log(likelihood * (0.04 + 0.5 * length)));
    }

    private static double falling(double gap, double scale) {
        return Math.exp(-gap / scale) / scale;
    }

    /** That two pieces were drawn alike is a sign. That one piece is like itself is none. */
    static double twins(Cut cut) {
        return cut.members.size() > 1 ? TWINS : -0.5;
    }

    /** Of an upright seam. */
    static double seam(Run one, Run other) {
        boolean twins =
                one.spans().get(0).panel().cut.equals(other.spans().get(0).panel().cut)
                        && Math.abs(one.length() - other.length()) < 2 * EXACT;
        // Strips are cut to a few round widths.
        boolean strips = Stream.of(one, other)
                .map(run -> run.spans().get(0).panel().cut)
                .allMatch(cut ->
                        !cut.isListed() && cut.caption.isBlank() && cut.breadth() < 0.07 && cut.contour.isRectangle());
        if (strips) {
            return Math.max(0, alike(one.length(), other.length()));
        }
        return twins
                ? twins(one.spans().get(0).panel().cut)
                : alike(one.length(), other.length())
                        + breaks(one, other)
                        + (isPlainGore(one) && isPlainGore(other) ? shaped(one, other) : 0);
    }

    private static boolean isPlainGore(Run run) {
        Panel panel = run.spans().get(0).panel();
        return panel.is(Form.GORE) && !panel.cut.isListed() && run.spans().size() == 1;
    }

    /** The two sides of a shaped seam are nipped in, or let out, at the same place along it. */
    static double shaped(Run one, Run other) {
        double[] own = bow(one), theirs = bow(other);
        return Math.min(own[0], theirs[0]) < 0.002 ? 0 : Math.min(3, 10 * Math.abs(own[1] - theirs[1]) - 1);
    }

    /** The furthest that a run strays from its chord, m, and the share of the way along at which it does. */
    private static double[] bow(Run run) {
        Point start = run.at(0), way = run.at(run.length()).minus(start).unit();
        double[] most = {0, 0};
        for (int i = 1; i < 16; i++) {
            double off = Math.abs(way.cross(run.at(i * run.length() / 16).minus(start)));
            most = off > most[0] ? new double[] {off, i / 16.0} : most;
        }
        return most;
    }

    /**
     * Of a seam that may be gathered.
     *
     * @param least the usual range of {@code other}'s length over {@code one}'s
     */
    static double gathered(double one, double other, double least, double most) {
        double ratio = other / one, beyond = Math.max(0, Math.log(Math.max(least / ratio, ratio / most)));
        return Math.min(alike(one, other) + 0.5, 0.5 + 1.5 * Math.abs(Math.log(ratio)) + beyond / 0.06);
    }

    /** A gain for each notch or seam that even sewing brings onto one of the other side's, and a little against the rest. */
    static double breaks(Run one, Run other) {
        double[] own = one.breaks(), theirs = other.breaks();
        double ratio = other.length() / one.length(), met = 0;
        for (double at : own) {
            double miss = Math.abs(Join.nearest(theirs, at * ratio) - at * ratio);
            met += miss < 0.0015 ? 1 : miss < 0.015 ? 0.6 : 0;
        }
        return Math.min(1.5, 0.2 * (own.length + theirs.length - 2 * met)) - Math.min(5, 0.8 * met);
    }

    /** Of a length in metres, given its usual range. */
    static double within(double length, double least, double most) {
        return Math.max(0, Math.log(Math.max(least / length, length / most))) / 0.05;
    }
}
