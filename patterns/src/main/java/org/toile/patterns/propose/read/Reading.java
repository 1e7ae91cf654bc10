package org.toile.patterns.propose.read;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Figure.Step;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Pieces;

/**
 * A figure taken as one kind of panel.
 *
 * @param sides counter-clockwise, from its bottom
 */
public record Reading(Figure figure, Form form, List<Stretch> sides, List<Cut> cuts, double cost) {
    /** With the knots at which each of the form's sides begins, and then the first again on the next lap. */
    static Reading of(Figure figure, Form form, int[] knots, double cost) {
        List<Stretch> sides = IntStream.range(0, form.rules.size())
                .mapToObj(i -> new Stretch(
                        form.rules.get(i).side(),
                        IntStream.range(knots[i], knots[i + 1])
                                .mapToObj(figure::step)
                                .toList(),
                        figure.length(knots[i], knots[i + 1])))
                .toList();
        return new Reading(
                figure, form, sides, figure.poses.stream().map(Pose::cut).toList(), cost);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    /** One side, with its steps counter-clockwise. */
    public record Stretch(Side side, List<Step> steps, double length) {
        public Point start() {
            return steps.get(0).trace().at(0);
        }

        public Point end() {
            return steps.get(steps.size() - 1).trace().at(1);
        }

        /** Slits count too. */
        public int darts() {
            int darts = 0;
            for (Step step : steps) {
                darts += step.after() != null ? 1 : 0;
            }
            return darts;
        }

        public boolean isFold() {
            return steps.get(0).pose() < 0;
        }

        public Stream<Point> points() {
            return steps.stream().flatMap(step -> step.trace().points().stream());
        }
    }

    public Stretch bottom() {
        return sides.get(0);
    }

    /** From the bottom up. */
    public List<Stretch> right() {
        return sides.subList(1, form.top);
    }

    /** From right to left. */
    public List<Stretch> top() {
        return sides.subList(form.top, form.left);
    }

    /** From the top down. */
    public List<Stretch> left() {
        return sides.subList(form.left, form.rules.size());
    }

    /** Of all its sides of one kind, m. */
    public double length(Side side) {
        double length = 0;
        for (Stretch stretch : sides) {
            length += stretch.side == side ? stretch.length : 0;
        }
        return length;
    }

    /** Degrees by which the outline turns where a side begins. */
    public double corner(int side) {
        List<Step> before = sides.get(Math.floorMod(side - 1, sides.size())).steps;
        Point in = before.get(before.size() - 1).trace().direction(1),
                out = sides.get(side).steps.get(0).trace().direction(0);
        return Math.toDegrees(StrictMath.atan2(in.cross(out), in.dot(out)));
    }

    /** The further turn that makes it upright, radians. */
    public double tilt() {
        if (form.family != Form.Family.NECK || (form == Form.HOOD)) {
            return 0;
        }
        double heading = Pieces.angle(bottom().end().minus(bottom().start()));
        // An axis of symmetry stays upright.
        return figure.isHalved() ? Math.PI * Math.rint(heading / Math.PI) : -heading;
    }
}
