package org.toile.patterns.propose.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.propose.read.Figure.Step;
import org.toile.patterns.propose.stock.Contour;
import org.toile.patterns.propose.stock.Contour.Knot;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Pieces;
import org.toile.patterns.propose.stock.Wedge;
import org.toile.patterns.propose.stock.Word;

/** Makes the figures that a cut can be. */
public final class Figures {
    /** A grain further than this from the drawing's axes may be the bias, radians. */
    private static final double ASKEW = Math.toRadians(25);

    private static final double BIAS_COST = 2;
    private static final double SPLICE_COST = 2.5;

    /** The lower piece of a splice may be gathered or pleated to this many times the upper. */
    private static final double FULLEST = 1.8;

    private static final Point ORIGIN = new Point(0, 0);

    private Figures() {}

    /** Each way up, mirrored and not, and halved on each axis of symmetry. */
    public static List<Figure> of(Cut cut) {
        List<Figure> figures = new ArrayList<>();
        double upright = Math.PI / 2 - Pieces.angle(cut.piece.grain());
        List<Double> axes = cut.contour.axes();
        for (int quarter = 0; quarter < 4; quarter++) {
            for (boolean mirrored : new boolean[] {false, true}) {
                figures.add(whole(cut, upright + quarter * Math.PI / 2, mirrored, quarter % 2 == 1, 0));
                if (Math.abs(Math.IEEEremainder(upright, Math.PI / 2)) > ASKEW) {
                    figures.add(whole(cut, quarter * Math.PI / 2, mirrored, false, BIAS_COST));
                }
            }
        }
        for (double axis : axes) {
            for (double bottom : new double[] {axis, axis + cut.contour.length / 2}) {
                halved(cut, bottom).ifPresent(figures::add);
            }
        }
        figures.removeIf(figure -> figure.steps.size() < 3);
        return figures;
    }

    private static Figure whole(Cut cut, double turn, boolean mirrored, boolean crossGrain, double cost) {
        Pose pose = new Pose(cut, turn, mirrored, ORIGIN, Double.NaN);
        double start = cut.contour.knots.stream()
                .mapToDouble(Knot::station)
                .filter(station -> cut.wedges.stream()
                        .noneMatch(wedge -> wedge.covers(cut.contour, station + (mirrored ? -1e-4 : 1e-4))))
                .findFirst()
                .orElse(0);
        return new Figure(List.of(pose), steps(pose, start, cut.contour.length), crossGrain, cost, List.of());
    }

    private static Optional<Figure> halved(Cut cut, double bottom) {
        double half = cut.contour.length / 2;
        if (cut.wedges.stream()
                .anyMatch(wedge -> wedge.covers(cut.contour, bottom) || wedge.covers(cut.contour, bottom + half))) {
            return Optional.empty();
        }
        Point axis = cut.contour.at(bottom + half).minus(cut.contour.at(bottom));
        Pose pose = new Pose(cut, Math.PI / 2 - Pieces.angle(axis), false, ORIGIN, bottom);
        List<Step> steps = new ArrayList<>(steps(pose, bottom, half));
        Trace fold = new Trace(List.of(pose.apply(cut.contour.at(bottom + half)), pose.apply(cut.contour.at(bottom))));
        steps.add(new Step(-1, 0, 0, fold, true, null));
        boolean crossGrain = Math.abs(axis.unit().dot(cut.piece.grain())) < 0.5;
        return Optional.of(new Figure(List.of(pose), steps, crossGrain, 0, List.of()));
    }

    /** From a station, counter-clockwise as posed. */
    private static List<Step> steps(Pose pose, double start, double length) {
        Contour contour = pose.cut().contour;
        int way = pose.mirrored() ? -1 : 1;
        List<Knot> knots = new ArrayList<>(List.of(new Knot(0, 0, true), new Knot(length, 0, false)));
        for (Knot knot : contour.knots) {
            double past = contour.wrap(way * (knot.station() - start) + 1e-9) - 1e-9;
            if (past > 0.002 && past < length - 0.002) {
                knots.add(new Knot(past, knot.turn(), knot.notch()));
            }
        }
        knots.sort(Comparator.comparingDouble(Knot::station));
        List<Step> steps = new ArrayList<>();
        boolean afterWedge = false;
        Wedge bridged = null;
        for (int i = 1; i < knots.size(); i++) {
            double from = start + way * knots.get(i - 1).station(),
                    to = start + way * knots.get(i).station();
            Wedge wedge = pose.cut().wedges.stream()
                    .filter(own -> own.covers(contour, (from + to) / 2))
                    .findFirst()
                    .orElse(null);
            if (wedge == null) {
                Trace trace = new Trace(
                        contour.between(from, to).stream().map(pose::apply).toList());
                steps.add(new Step(
                        0, from, to, trace, afterWedge || knots.get(i - 1).notch(), null));
            } else if (wedge.insert() != null) {
                if (!wedge.equals(bridged)) {
                    List<Point> mouth = Stream.of(wedge.start(), wedge.end())
                            .map(contour::at)
                            .map(pose::apply)
                            .toList();
                    steps.add(new Step(
                            0,
                            from,
                            from,
                            new Trace(way > 0 ? mouth : List.of(mouth.get(1), mouth.get(0))),
                            true,
                            null));
                }
                bridged = wedge;
            } else if (!steps.isEmpty()) {
                Step last = steps.remove(steps.size() - 1);
                steps.add(new Step(0, last.from(), last.to(), last.trace(), last.marked(), wedge));
            }
            afterWedge = wedge != null;
        }
        return steps;
    }

    /** One cut sewn on top of another along a level edge of each, as a yoke is on a back. */
    public static List<Figure> spliced(List<Figure> above, List<Figure> below) {
        return above.stream()
                .filter(upper ->
                        !upper.crossGrain || upper.poses.get(0).cut().caption.kind() == Word.YOKE)
                .flatMap(upper -> below.stream()
                        .filter(lower -> !lower.crossGrain)
                        .flatMap(lower -> spliced(upper, lower).stream()))
                .toList();
    }

    private static List<Figure> spliced(Figure upper, Figure lower) {
        List<Figure> figures = new ArrayList<>();
        boolean named = !upper.poses.get(0).cut().caption.isBlank();
        if (upper.isHalved() == lower.isHalved()) {
            for (int[] above : levelEdges(upper, 0)) {
                for (int[] below : levelEdges(lower, 180)) {
                    double ratio = lower.length(below[0], below[1]) / upper.length(above[0], above[1]);
                    if (ratio > 0.94 && ratio < FULLEST) {
                        figures.add(spliced(
                                upper,
                                above,
                                lower,
                                below,
                                (named ? SPLICE_COST : 2 * SPLICE_COST) + 2 * Math.abs(Math.log(ratio))));
                    }
                }
            }
        }
        return figures;
    }

    private static List<int[]> levelEdges(Figure figure, double heading) {
        int n = figure.steps.size();
        int[] corners =
                IntStream.range(0, 2 * n).filter(i -> figure.turns[i % n] > 40).toArray();
        return IntStream.range(1, corners.length)
                .filter(i -> corners[i - 1] < n && corners[i] - corners[i - 1] < n)
                .mapToObj(i -> new int[] {corners[i - 1], corners[i]})
                .filter(ends -> Math.abs(Math.IEEEremainder(figure.heading(ends[0], ends[1]) - heading, 360)) < 18
                        && figure.length(ends[0], ends[1]) > 0.12)
                .toList();
    }

    private static Figure spliced(Figure upper, int[] above, Figure lower, int[] below, double cost) {
        Point outer = upper.end(above[1]), own = lower.start(below[0]);
        double squeeze = (outer.x() - upper.start(above[0]).x())
                / (own.x() - lower.end(below[1]).x());
        UnaryOperator<Point> under =
                p -> new Point(outer.x() + squeeze * (p.x() - own.x()), outer.y() + p.y() - own.y());
        List<Step> steps = new ArrayList<>(), top = new ArrayList<>(), bottom = new ArrayList<>();
        for (int i = above[1]; i < above[1] + upper.steps.size(); i++) {
            Step step = upper.step(i);
            (i < above[0] + upper.steps.size() ? steps : top).add(step);
        }
        for (int i = below[1]; i < below[1] + lower.steps.size(); i++) {
            Step step = lower.step(i);
            Trace moved = new Trace(step.trace().points().stream().map(under).toList());
            (i < below[0] + lower.steps.size() ? steps : bottom)
                    .add(new Step(
                            step.pose() < 0 ? -1 : 1, step.from(), step.to(), moved, step.marked(), step.after()));
        }
        Pose pose = lower.poses.get(0);
        Point inner = lower.end(below[1]);
        Pose shifted = new Pose(
                pose.cut(), pose.turn(), pose.mirrored(), under.apply(inner).minus(inner), pose.axis());
        return new Figure(
                List.of(upper.poses.get(0), shifted),
                steps,
                upper.crossGrain || lower.crossGrain,
                upper.cost + lower.cost + cost,
                List.of(top, bottom));
    }
}
