package org.toile.patterns.propose.search;

import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Point;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.read.Reading;
import org.toile.patterns.propose.read.Side;
import org.toile.patterns.propose.stock.Word;

/** Which of two chains of panels is the front, and whether together they would go round a body. */
final class Faces {
    /** Of a piece on the face that its name denies. */
    private static final double MISNAMED = 14;

    /** A front neck is cut deeper than this, m. A back neck may be too. */
    private static final double SHALLOW_NECK = 0.045;

    private Faces() {}

    static double cost(List<Reading> front, List<Reading> back) {
        double cost = named(front, 1) + named(back, -1);
        Reading a = front.get(0), b = back.get(0);
        return cost
                + switch (a.form().family) {
                    case TRUNK ->
                        against(drop(b) - drop(a), 0.02) * (drop(a) < SHALLOW_NECK ? 2 : 0.6)
                                + against(width(b) - width(a) - 0.01, 0.01)
                                + (sideDarts(back) > sideDarts(front) ? 3 : 0);
                    case LEG -> against(a.length(Side.CENTRE) - b.length(Side.CENTRE), 0.02);
                    case SLEEVE -> 0;
                    default ->
                        against(
                                                front.stream()
                                                                .mapToInt(Faces::darts)
                                                                .sum()
                                                        - back.stream()
                                                                .mapToInt(Faces::darts)
                                                                .sum(),
                                                4)
                                        / 2
                                + (sideDarts(back) > sideDarts(front) ? 3 : 0)
                                + (b.figure().isHalved() && !a.figure().isHalved() ? 1.5 : 0)
                                + against(width(b) - width(a), 0.01) / 3
                                + against(depth(a) - depth(b) - 0.003, 0.03) / 2;
                };
    }

    static double named(List<Reading> panels, int face) {
        return panels.stream()
                        .flatMap(reading -> reading.cuts().stream())
                        .filter(cut -> cut.caption.between(Word.FRONT, Word.BACK) == -face)
                        .count()
                * MISNAMED;
    }

    /** For an excess that ought to be negative. */
    private static double against(double excess, double telling) {
        return 1.5 * Math.max(0, Math.min(1, excess / telling));
    }

    private static double depth(Reading panel) {
        return panel.top().get(0).start().y()
                - panel.bottom().points().mapToDouble(Point::y).min().orElseThrow();
    }

    private static double drop(Reading centre) {
        Reading.Stretch neck = centre.top().get(centre.top().size() - 1);
        return neck.start().y() - neck.end().y();
    }

    /** Skirts have more behind. */
    private static int darts(Reading panel) {
        return panel.top().get(0).darts();
    }

    /** They are for a bust. */
    private static int sideDarts(List<Reading> panels) {
        return panels.get(panels.size() - 1).right().get(0).darts();
    }

    /** Of half the way round, under the arms or at the waist. */
    static double girth(List<Reading> front, List<Reading> back) {
        double half = Stream.concat(front.stream(), back.stream())
                .mapToDouble(Faces::width)
                .sum();
        return switch (front.get(0).form().family) {
            case TRUNK -> Evidence.within(half, 0.3, 0.95);
            case LEG -> Evidence.within(half, 0.28, 1.1);
            default -> Evidence.within(half, 0.28, 1.5);
        };
    }

    private static double width(Reading reading) {
        return reading.form().family == Form.Family.TRUNK
                ? Math.abs(reading.right().get(0).end().x()
                        - reading.left().get(0).start().x())
                : reading.length(Side.TOP);
    }
}
