package org.toile.patterns.propose.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.stock.Pieces;
import org.toile.patterns.propose.stock.Wedge;

/**
 * An outline to be read: a piece some way up, half of a symmetrical one, or two sewn one above the other. Its darts are
 * left out. Knot i is where step i begins.
 */
public final class Figure {
    /** A corner is judged close up and from this far off, m, so that a little step in the outline counts for little. */
    private static final double NEAR = 0.004, FAR = 0.015;

    /**
     * From one knot to the next.
     *
     * @param pose index into the figure's, or -1 along a fold
     * @param from its first station on that pose's cut
     * @param marked whether it begins at a notch, a dart or a seam
     */
    public record Step(
            int pose,
            double from,
            double to,
            Trace trace,
            boolean marked,
            @Nullable Wedge after) {
        public double length() {
            return from == to ? trace.length() : Math.abs(to - from);
        }

        /** Whether it runs across the gap for a godet, and so is no part of the outline. */
        public boolean isGodet() {
            return pose >= 0 && from == to;
        }
    }

    public final List<Pose> poses;
    public final List<Step> steps;

    /** Whether the grain runs across it. */
    final boolean crossGrain;

    final double cost;

    /** For a figure of two pieces, the steps of the upper and of the lower that are sewn together. */
    public final List<List<Step>> splice;

    /** At each knot, in degrees. */
    final double[] turns;

    /** Sums up to each knot, twice round: length, twice the area swept, and right angles outward and inward. */
    private final double[] lengths, areas, outward, inward;

    private final double[][] headings;
    private final double markCost;

    Figure(List<Pose> poses, List<Step> steps, boolean crossGrain, double cost, List<List<Step>> splice) {
        this.poses = poses;
        this.steps = steps;
        this.crossGrain = crossGrain;
        this.cost = cost;
        this.splice = splice;
        // A rectangle has nothing but its marks to say where its seams end.
        markCost =
                poses.get(0).cut().contour.isRectangle() && !poses.get(0).cut().isListed() ? 0.5 : 1.4;
        int n = steps.size();
        turns = new double[n];
        lengths = new double[2 * n + 1];
        areas = new double[2 * n + 1];
        outward = new double[2 * n + 1];
        inward = new double[2 * n + 1];
        double[] kinks = new double[n], swept = new double[n];
        for (int i = 0; i < n; i++) {
            double near = turn(i, NEAR), far = turn(i, FAR);
            // Seen from afar, a rounded corner is a corner too.
            boolean alone = Math.min(step(i - 1).length(), step(i).length()) > FAR && step(i - 1).after == null;
            turns[i] = alone && far > near ? far : near;
            kinks[i] = Math.signum(near) * Math.max(0, Math.min(Math.abs(near), Math.abs(far)) - 18) / 72;
            kinks[i] *= step(i - 1).after == null ? 1 : 0.4;
            List<Point> points = step(i).trace.points();
            for (int k = 0; k < points.size(); k++) {
                swept[i] += points.get(k).cross(k + 1 < points.size() ? points.get(k + 1) : start(i + 1));
            }
        }
        for (int i = 0; i < 2 * n; i++) {
            lengths[i + 1] = lengths[i] + step(i).length();
            areas[i + 1] = areas[i] + swept[i % n];
            outward[i + 1] = outward[i] + Math.max(0, kinks[i % n]);
            inward[i + 1] = inward[i] + Math.max(0, -kinks[i % n]);
        }
        headings = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                headings[i][j] = Math.toDegrees(Pieces.angle(end(j).minus(start(i))));
            }
        }
    }

    public Step step(int index) {
        return steps.get(Math.floorMod(index, steps.size()));
    }

    public Point start(int knot) {
        return step(knot).trace.at(0);
    }

    /** Where the step before a knot ends, which is across any dart from where the next begins. */
    public Point end(int knot) {
        return step(knot - 1).trace.at(1);
    }

    /** As it is once any dart there is closed. */
    private double turn(int knot, double reach) {
        Point in = end(knot).minus(along(knot, -1, reach)),
                out = along(knot, 1, reach).minus(start(knot));
        double turn = Math.toDegrees(StrictMath.atan2(in.cross(out), in.dot(out)));
        Wedge wedge = step(knot - 1).after;
        if (wedge == null) {
            return turn;
        }
        return turn + 2 * Math.toDegrees(Math.asin(Math.min(1, wedge.mouth() / (wedge.end() - wedge.start()))));
    }

    private Point along(int knot, int way, double reach) {
        double left = reach;
        for (int i = way > 0 ? knot : knot - 1; ; i += way) {
            Trace trace = step(i).trace;
            boolean last = (way > 0 ? step(i) : step(i - 1)).after != null || Math.abs(i - knot) >= steps.size();
            if (left <= trace.length() || last) {
                return trace.at(way > 0 ? left / trace.length() : 1 - left / trace.length());
            }
            left -= trace.length();
        }
    }

    /** Of the stretch from one knot to a later one, which may be on the second lap. */
    double heading(int from, int to) {
        return headings[from % steps.size()][to % steps.size()];
    }

    public double length(int from, int to) {
        return lengths[to] - lengths[from];
    }

    /** Of that stretch as a side, with directions counted from {@code zero} degrees. */
    double cost(Rule rule, int from, int to, double zero) {
        Point first = start(from), last = start(to);
        double chord = Math.max(1e-3, first.distance(last));
        double bulge = 0.75 * (areas[to] - areas[from] + last.cross(first)) / (chord * chord);
        return rule.cost(
                heading(from, to) - zero,
                length(from, to),
                bulge,
                outward[to] - outward[from + 1],
                inward[to] - inward[from + 1]);
    }

    /** Of a side's beginning at a knot. */
    double cornerCost(int knot) {
        double turn = turns[knot % steps.size()];
        // Closing a dart may leave a bend, which is seldom the end of a side.
        if (step(knot - 1).after != null && turn < 45) {
            return 2.2;
        }
        return turn > 22 ? 0 : turn > 10 ? 0.7 : turn < -15 ? 2.2 : step(knot).marked ? markCost : 2.5;
    }

    public boolean isHalved() {
        return poses.get(0).isHalved();
    }
}
