package org.toile.patterns.propose;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Point;

/** Sets sleeves into a top. Seen from outside, a left sleeve has its front on the left, and a right sleeve on the right. */
final class Sleeves {
    /** From the centre line to the tip of an average shoulder, m. A wider top has dropped shoulders. */
    private static final double SHOULDER = 0.22;

    private static final double DOUBLE_NOTCH = 0.016;

    private final Sewing sewing;
    private final Face front;
    private final Face back;
    private final double armhole;
    private final boolean raglan;

    private Sleeves(Sewing sewing, Face front, Face back) {
        this.sewing = sewing;
        this.front = front;
        this.back = back;
        armhole = frontArmhole(true).length() + backArmhole(true).length();
        raglan = front.plus().panel().fit.shape() == Shape.RAGLAN_BODICE;
    }

    /** What the sleeves add to the neckline: the left from front to back, then the right from back to front. */
    static List<Run> attach(Sewing sewing, Face front, Face back) {
        return new Sleeves(sewing, front, back).attach();
    }

    private List<Run> attach() {
        List<Fit> fits = sewing.available(raglan ? Shape.RAGLAN_SLEEVE : Shape.SLEEVE);
        Optional<Unit> whole = Unit.group(fits.stream().filter(Fit::whole).toList(), 1).stream()
                .filter(unit -> misfit(cap(unit.fit()), unit.cut()) < 1)
                .min(Comparator.comparingDouble(unit -> unit.cost() + misfit(cap(unit.fit()), unit.cut())));
        if (whole.isPresent()) {
            return inOnePiece(whole.get());
        }
        Optional<Pairing> halves = Pairing.best(
                Unit.group(fits.stream().filter(fit -> !fit.whole()).toList(), 2),
                (one, other) -> 2
                                * misfit(
                                        one.fit().length(Side.TOP) + other.fit().length(Side.TOP), one.cut())
                        + Unit.mismatch(one.fit().length(Side.SIDE), other.fit().length(Side.SIDE), 0.08)
                        + Unit.mismatch(
                                one.fit().length(Side.CENTRE), other.fit().length(Side.CENTRE), 0.05),
                unit -> -Math.abs(
                        unit.fit().length(Side.TOP) - frontArmhole(true).length()));
        if (halves.isPresent()) {
            inHalves(halves.get(), true);
            inHalves(halves.get(), false);
        } else if (!TailoredSleeves.attach(sewing, armhole(true), armhole(false))
                && (raglan || fits.stream().anyMatch(fit -> fit.cut().says(Hint.SLEEVE)))) {
            sewing.note(String.format(Locale.ROOT, "No sleeve fits the armholes of %.1f cm.", 100 * armhole));
        }
        return List.of(Run.NONE, Run.NONE);
    }

    private double cap(Fit fit) {
        return raglan
                ? fit.lengths().get(2) + fit.lengths().get(4)
                : fit.lengths().get(2);
    }

    /** Under 1 for a cap that can be eased in. Only a piece that is called a sleeve is trusted to be gathered. */
    private double misfit(double cap, Cut cut) {
        double ease = Math.log(cap / armhole);
        return Math.pow(ease / (ease < 0 ? 0.14 : cut.says(Hint.SLEEVE) ? 0.6 : 0.2), 2);
    }

    private List<Run> inOnePiece(Unit unit) {
        Fit fit = unit.fit();
        Fit twin = unit.twin();
        if (twin == null) {
            return List.of(inOnePiece(fit, true, "left"), inOnePiece(fit, false, "right"));
        }
        int words = fit.cut().between(Hint.LEFT, Hint.RIGHT);
        boolean left = words == 0 ? isLeft(fit) : words < 0;
        return List.of(inOnePiece(left ? fit : twin, true, ""), inOnePiece(left ? twin : fit, false, ""));
    }

    private Run inOnePiece(Fit fit, boolean left, String suffix) {
        boolean drawnLeft = isLeft(fit);
        Panel panel = sewing.add(fit, drawnLeft != left, suffix);
        Half frontHalf = drawnLeft ? Half.opposite(panel) : Half.of(panel);
        Half backHalf = drawnLeft ? Half.of(panel) : Half.opposite(panel);
        Face sleeve = left ? new Face(frontHalf, backHalf) : new Face(backHalf, frontHalf);
        sewing.sew(frontHalf.get(Side.SIDE), backHalf.get(Side.SIDE));
        if (raglan) {
            sewing.sew(frontHalf.get(Side.ARMHOLE), frontArmhole(left));
            sewing.sew(backHalf.get(Side.ARMHOLE), backArmhole(left));
        } else {
            Run cap = new Face(frontHalf, backHalf).top(Side.TOP);
            double shoulder = frontArmhole(left).length() / armhole;
            sewing.sew(cap.slice(0, shoulder), frontArmhole(left));
            sewing.sew(cap.slice(shoulder, 1).reversed(), backArmhole(left));
        }
        Point underarm =
                frontHalf.get(Side.SIDE).at(1).towards(backHalf.get(Side.SIDE).at(1), 0.5);
        double down = raglan ? 0.14 : drop() + frontHalf.get(Side.TOP).at(1).y() - underarm.y();
        BodyPart arm = left ? BodyPart.LEFT_ARM : BodyPart.RIGHT_ARM;
        double outside = left ? Math.PI / 2 : -Math.PI / 2;
        panel.place(arm, underarm, down, outside);
        Bands.cuff(
                sewing,
                Opening.of(
                        sleeve.hem(),
                        arm,
                        down + underarm.y() - fit.start(Side.HEM).y(),
                        outside));
        return sleeve.top(Side.NECK);
    }

    private void inHalves(Pairing pair, boolean left) {
        Half frontHalf = sewing.half(pair.front(), left, left);
        Half backHalf = sewing.half(pair.back(), !left, left);
        sewing.sew(frontHalf.get(Side.SIDE), backHalf.get(Side.SIDE));
        sewing.sew(frontHalf.get(Side.CENTRE), backHalf.get(Side.CENTRE));
        sewing.sew(frontHalf.get(Side.TOP), frontArmhole(left));
        sewing.sew(backHalf.get(Side.TOP), backArmhole(left));
        Face sleeve = left ? new Face(frontHalf, backHalf) : new Face(backHalf, frontHalf);
        BodyPart arm = left ? BodyPart.LEFT_ARM : BodyPart.RIGHT_ARM;
        for (Half half : List.of(frontHalf, backHalf)) {
            Fit fit = half.panel().fit;
            Point underarm = fit.end(Side.SIDE);
            Point anchor = new Point((fit.centre() + underarm.x()) / 2, underarm.y());
            double down = drop() + fit.start(Side.CENTRE).y() - underarm.y();
            half.panel().place(arm, anchor, down, half.equals(frontHalf) ? 0 : Math.PI);
        }
        double wrist = drop() + pair.front().fit().length(Side.CENTRE);
        Bands.cuff(sewing, Opening.of(sleeve.hem(), arm, wrist, left ? Math.PI / 2 : -Math.PI / 2));
    }

    private double drop() {
        Fit body = back.plus().panel().fit;
        return body.has(Side.ARMHOLE) ? Math.max(0, body.end(Side.ARMHOLE).x() - body.centre() - SHOULDER) : 0;
    }

    /** Whether the front of the sleeve is at -x: by its notches, or else by its shape. */
    private boolean isLeft(Fit fit) {
        Panel probe = new Panel(0, "", fit, false);
        return frontness(Half.opposite(probe)) > frontness(Half.of(probe));
    }

    /** A front has a single notch, at the height of the front armhole's, and is shorter and more hollow. */
    private double frontness(Half half) {
        Run edge = half.get(raglan ? Side.ARMHOLE : Side.TOP);
        if (raglan) {
            return -Math.abs(edge.length() - frontArmhole(true).length());
        }
        List<Double> notches = edge.slice(0.05, 0.85).notches();
        double score = 0;
        for (int i = 1; i < notches.size(); i++) {
            score -= notches.get(i) - notches.get(i - 1) < DOUBLE_NOTCH ? 1 : 0;
        }
        score += 0.3 * (agreement(edge, frontArmhole(true)) - agreement(edge, backArmhole(true)));
        Point chord = edge.at(1).minus(edge.at(0));
        double fullness = chord.unit().cross(edge.at(0.3).minus(edge.at(0))) * Math.signum(chord.x());
        return score - fullness;
    }

    /** 1 if the two have a notch at the same distance from the underarm, falling to 0 at 3 cm apart. */
    private static double agreement(Run cap, Run armhole) {
        double best = 0;
        for (double one : cap.slice(0, 0.85).notches()) {
            for (double other : armhole.notches()) {
                best = one < 0.01 ? best : Math.max(best, 1 - Math.abs(one - other) / 0.03);
            }
        }
        return best;
    }

    /** From the underarm up the front and down the back. */
    private Run armhole(boolean left) {
        return frontArmhole(left).then(backArmhole(left).reversed());
    }

    private Run frontArmhole(boolean left) {
        return (left ? front.plus() : front.minus()).get(Side.ARMHOLE);
    }

    private Run backArmhole(boolean left) {
        return (left ? back.minus() : back.plus()).get(Side.ARMHOLE);
    }
}
