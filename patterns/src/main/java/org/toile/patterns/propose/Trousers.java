package org.toile.patterns.propose;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Point;

/** Puts together trousers, shorts or leggings. */
final class Trousers {
    /** From an average waist to the crotch, m. Trousers with less rise start lower. */
    private static final double RISE = 0.27;

    private Trousers() {}

    /** The waist, or empty if the pieces make no trousers. */
    static Optional<Opening> assemble(Sewing sewing) {
        return Pairing.best(
                        Unit.group(sewing.available(Shape.LEG), 2),
                        (front, back) -> Unit.mismatch(
                                        front.fit().length(Side.SIDE),
                                        back.fit().length(Side.SIDE),
                                        0.04)
                                + Unit.mismatch(
                                        front.fit().length(Side.INSEAM),
                                        back.fit().length(Side.INSEAM),
                                        0.05),
                        unit -> -unit.fit().length(Side.CENTRE) - width(unit.fit()))
                .map(pair -> inFourPanels(sewing, pair))
                .or(() -> Unit.group(sewing.available(Shape.WHOLE_LEG), 1).stream()
                        .filter(unit -> unit.cut().says(Hint.LEG) || isTapered(unit.fit()))
                        .min(Comparator.comparingDouble(Unit::cost))
                        .map(unit -> inTwoPanels(sewing, unit)));
    }

    /** Across the thigh, from the crotch to the side seam. */
    private static double width(Fit leg) {
        double side = leg.piece().outline().points().stream()
                .mapToDouble(Point::x)
                .max()
                .orElseThrow();
        return side - leg.start(Side.INSEAM).x();
    }

    /** The back of a shirt, below its yoke, has the same sides as a leg in one piece, but is as wide at the hem. */
    private static boolean isTapered(Fit leg) {
        return leg.length(Side.HEM) < 0.75 * (leg.end(Side.INSEAM).x() - leg.centre());
    }

    private static Opening inFourPanels(Sewing sewing, Pairing pair) {
        pair.noteGuess(sewing, "its smaller seat");
        Face front = sewing.face(pair.front(), true);
        Face back = sewing.face(pair.back(), false);
        sewing.sew(front, back, Side.SIDE);
        sewing.sew(front, back, Side.INSEAM);
        Fit frontLeg = pair.front().fit();
        double rise = frontLeg.end(Side.SIDE).y() - frontLeg.start(Side.INSEAM).y();
        double crotch = Math.max(RISE, rise);
        place(front.plus(), BodyPart.LEFT_LEG, crotch, 0);
        place(front.minus(), BodyPart.RIGHT_LEG, crotch, 0);
        place(back.minus(), BodyPart.LEFT_LEG, crotch, Math.PI);
        place(back.plus(), BodyPart.RIGHT_LEG, crotch, Math.PI);
        double hem = crotch + frontLeg.length(Side.INSEAM);

        Bands.cuff(
                sewing,
                new Opening(
                        front.plus().get(Side.HEM), back.minus().get(Side.HEM).reversed(), BodyPart.LEFT_LEG, hem, 0));
        Bands.cuff(
                sewing,
                new Opening(
                        front.minus().get(Side.HEM).reversed(), back.plus().get(Side.HEM), BodyPart.RIGHT_LEG, hem, 0));
        return new Opening(front.top(Side.TOP), back.top(Side.TOP), BodyPart.HIPS, crotch - rise, 0);
    }

    /** By the point where the crease meets the level of the crotch. */
    private static void place(Half half, BodyPart leg, double crotch, double around) {
        Fit fit = half.panel().fit;
        Point crease = fit.start(Side.HEM).towards(fit.end(Side.HEM), 0.5);
        half.panel().place(leg, new Point(crease.x(), fit.start(Side.INSEAM).y()), crotch, around);
    }

    private static Opening inTwoPanels(Sewing sewing, Unit unit) {
        Fit twin = unit.twin();
        List<Half> left = leg(sewing, unit.fit(), true, twin == null ? "left" : "");
        List<Half> right = leg(sewing, twin == null ? unit.fit() : twin, false, twin == null ? "right" : "");
        sewing.sew(left.get(0).get(Side.CENTRE), right.get(0).get(Side.CENTRE));
        sewing.sew(left.get(1).get(Side.CENTRE), right.get(1).get(Side.CENTRE));
        // These halves meet at the side of the leg, so their tops run from the centre seams outwards.
        Run front = right.get(0).get(Side.TOP).reversed().then(left.get(0).get(Side.TOP));
        Run back = left.get(1).get(Side.TOP).reversed().then(right.get(1).get(Side.TOP));
        return new Opening(front, back, BodyPart.HIPS, Math.max(0, RISE - rise(left.get(0))), 0);
    }

    /** Its front half, which has the shorter crotch seam, and its back half. */
    private static List<Half> leg(Sewing sewing, Fit fit, boolean left, String suffix) {
        boolean drawnLeft = fit.lengths().get(4) < fit.lengths().get(2);
        Panel panel = sewing.add(fit, drawnLeft != left, suffix);
        Half front = drawnLeft ? Half.opposite(panel) : Half.of(panel);
        Half back = drawnLeft ? Half.of(panel) : Half.opposite(panel);
        sewing.sew(front.get(Side.INSEAM), back.get(Side.INSEAM));
        Point crotch =
                front.get(Side.INSEAM).at(1).towards(back.get(Side.INSEAM).at(1), 0.5);
        panel.place(
                left ? BodyPart.LEFT_LEG : BodyPart.RIGHT_LEG,
                crotch,
                Math.max(RISE, rise(front)),
                (left ? 1 : -1) * Math.PI / 2);
        return List.of(front, back);
    }

    private static double rise(Half half) {
        return half.get(Side.TOP).at(1).y() - half.get(Side.INSEAM).at(1).y();
    }
}
