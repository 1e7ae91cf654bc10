package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Figure.Step;
import org.toile.patterns.propose.read.Pose;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Reading.Stretch;
import org.toile.patterns.propose.read.Side;

/**
 * A reading in its place in a row, with its sides as runs: level ones from left to right, and upright ones downward.
 *
 * @param flipped whether it is turned over, so that its centre is on the right
 * @param panels one for each of its figure's poses
 * @param twin whether these are the sides of the other half of a piece that was read by one half
 */
record Laid(Reading reading, boolean flipped, List<Panel> panels, boolean twin) {
    /** With a point of its figure placed so far down its part and round it. */
    static Laid of(Reading reading, boolean flipped, int side, Point anchor, double down, double around) {
        List<Panel> panels = reading.figure().poses.stream()
                .map(pose -> Panel.of(
                        reading,
                        pose,
                        flipped != (side < 0),
                        pose.isHalved() ? 0 : side,
                        anchor,
                        down,
                        side < 0 ? -around : around))
                .toList();
        return new Laid(reading, flipped, panels, false);
    }

    /** For measuring only. */
    static Laid of(Reading reading, boolean flipped) {
        return of(reading, flipped, 0, new Point(0, 0), 0, 0);
    }

    Laid otherHalf() {
        return new Laid(reading, flipped, panels, true);
    }

    Run bottom() {
        return flipped ? run(reading.bottom()).reversed() : run(reading.bottom());
    }

    Run top(Side side) {
        Run top = all(reading.top(), side);
        return flipped ? top : top.reversed();
    }

    Run left(Side side) {
        return flipped ? all(reading.right(), side).reversed() : all(reading.left(), side);
    }

    Run right(Side side) {
        return flipped ? all(reading.left(), side) : all(reading.right(), side).reversed();
    }

    /** The seam between its two pieces, if it is spliced. */
    Stream<Join> splice() {
        List<List<Step>> sides = reading.figure().splice;
        return sides.isEmpty()
                ? Stream.empty()
                : Stream.of(new Join(run(sides.get(0)), run(sides.get(1)).reversed()));
    }

    private Run all(List<Stretch> stretches, Side side) {
        return stretches.stream()
                .filter(stretch -> stretch.side() == side)
                .map(this::run)
                .reduce(Run.NONE, Run::then);
    }

    private Run run(Stretch stretch) {
        return run(stretch.steps());
    }

    /** A fold has none. */
    private Run run(List<Step> steps) {
        List<Run.Span> spans = new ArrayList<>();
        for (Step step : steps) {
            if (step.pose() >= 0 && !step.isGodet()) {
                Pose pose = reading.figure().poses.get(step.pose());
                spans.add(new Run.Span(
                        panels.get(step.pose()),
                        twin ? pose.twin(step.from()) : step.from(),
                        twin ? pose.twin(step.to()) : step.to()));
            }
        }
        return new Run(spans);
    }
}
