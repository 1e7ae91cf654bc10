package org.toile.app.editor.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/**
 * One of the usual places for a piece to start: an arrangement point.
 *
 * @param around radians round the part, as in {@link Placement.OnBody}
 */
public record Station(BodyPart part, double around) {
    private static final double QUARTER = Math.PI / 2;

    /** A piece that hangs further than this from the neck covers the hips too, m. */
    private static final double BACK_LENGTH = 0.45;

    /** In the order in which new pieces take them. */
    public static final List<Station> ALL = List.of(
            new Station(BodyPart.TORSO, 0), new Station(BodyPart.TORSO, Math.PI),
            new Station(BodyPart.HIPS, 0), new Station(BodyPart.HIPS, Math.PI),
            new Station(BodyPart.LEFT_ARM, QUARTER), new Station(BodyPart.RIGHT_ARM, -QUARTER),
            new Station(BodyPart.LEFT_LEG, 0), new Station(BodyPart.RIGHT_LEG, 0),
            new Station(BodyPart.LEFT_LEG, Math.PI), new Station(BodyPart.RIGHT_LEG, Math.PI),
            new Station(BodyPart.TORSO, QUARTER), new Station(BodyPart.TORSO, -QUARTER),
            new Station(BodyPart.HIPS, QUARTER), new Station(BodyPart.HIPS, -QUARTER),
            new Station(BodyPart.NECK, Math.PI), new Station(BodyPart.NECK, 0));

    public Piece take(Piece piece) {
        return Placing.sendTo(piece, part, around);
    }

    static Station firstFree(Pattern pattern) {
        return ALL.stream()
                .filter(station -> station.isFree(pattern))
                .findFirst()
                .orElse(ALL.get(pattern.pieces().size() % ALL.size()));
    }

    /** A copy goes opposite its original, as a back does to a front, or else wherever there is room. */
    static Piece besides(Pattern pattern, Piece copy) {
        if (copy.placement() instanceof Placement.OnBody on
                && new Station(on.part(), on.around() + Math.PI).isFree(pattern)) {
            return copy.withPlacement(
                    new Placement.OnBody(on.part(), on.anchor(), on.down(), on.around() + Math.PI, on.turn()));
        }
        return firstFree(pattern).take(copy);
    }

    /** A piece that straddles the middle of the trunk moves aside for its twin, with its longer side to the middle. */
    static Piece offCentre(Piece piece) {
        if (!(piece.placement() instanceof Placement.OnBody on)
                || Placing.opposite(on.part()) != on.part()
                || Math.abs(Math.sin(on.around())) > 0.1) {
            return piece;
        }
        Point right = Placing.up(piece).left().times(-1);
        ToDoubleFunction<Point> across = point -> right.dot(point.minus(on.anchor()));
        DoubleSummaryStatistics span =
                piece.outline().points().stream().mapToDouble(across).summaryStatistics();
        if (Math.min(-span.getMin(), span.getMax()) < (span.getMax() - span.getMin()) / 4) {
            return piece;
        }
        Edge straightest = Collections.max(piece.edges(), Comparator.comparingDouble(edge -> {
            Point chord = edge.end().minus(edge.start());
            return Math.abs(right.cross(chord)) - 10 * Math.abs(right.dot(chord));
        }));
        double shift = across.applyAsDouble(straightest.start()) < 0 ? span.getMin() : span.getMax();
        return piece.withPlacement(new Placement.OnBody(
                on.part(), on.anchor().plus(right.times(shift)), on.down(), on.around(), on.turn()));
    }

    private boolean isFree(Pattern pattern) {
        return pattern.pieces().stream()
                .noneMatch(piece -> piece.placement() instanceof Placement.OnBody on
                        && (on.part() == part
                                || (part == BodyPart.HIPS
                                        && on.part() == BodyPart.TORSO
                                        && reach(piece, on) > BACK_LENGTH))
                        && Math.cos(on.around() - around) > 0.75);
    }

    /** How far down its part a piece hangs, m. */
    private static double reach(Piece piece, Placement.OnBody on) {
        return on.down()
                + piece.outline().points().stream()
                        .mapToDouble(point -> on.anchor().minus(point).dot(Placing.up(piece)))
                        .max()
                        .orElse(0);
    }
}
