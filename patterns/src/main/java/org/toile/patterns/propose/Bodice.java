package org.toile.patterns.propose;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.BodyPart;

/** The front or the back of a top: its main piece, with the yoke or the princess flanks that its shape calls for. */
record Bodice(Unit main, @Nullable Unit yoke, @Nullable Unit flank) {
    /** A raglan's neckline lies about this far below the base of the neck, m. */
    private static final double RAGLAN_DROP = 0.035;

    /** Empty if a piece that it needs is missing. */
    static Optional<Bodice> of(Unit main, Sewing sewing) {
        return switch (main.fit().shape()) {
            case BELOW_YOKE -> partner(main, Shape.YOKE, sewing).map(yoke -> new Bodice(main, yoke, null));
            case MIDDLE_TO_ARMHOLE ->
                partner(main, Shape.FLANK_TO_ARMHOLE, sewing).map(flank -> new Bodice(main, null, flank));
            case MIDDLE_TO_SHOULDER ->
                partner(main, Shape.FLANK_TO_SHOULDER, sewing).map(flank -> new Bodice(main, null, flank));
            default -> Optional.of(new Bodice(main, null, null));
        };
    }

    private static Optional<Unit> partner(Unit main, Shape shape, Sewing sewing) {
        int face = main.cut().between(Hint.FRONT, Hint.BACK);
        return Unit.group(sewing.available(shape), 1).stream()
                .filter(other ->
                        !other.cut().equals(main.cut()) && face * other.cut().between(Hint.FRONT, Hint.BACK) >= 0)
                .filter(other -> other.cost() + misfit(main.fit(), other.fit()) < 1.5)
                .min(Comparator.comparingDouble(other -> other.cost() + misfit(main.fit(), other.fit())));
    }

    /** A back may be pleated onto its yoke, but a princess seam has little ease. */
    private static double misfit(Fit main, Fit other) {
        if (other.shape() != Shape.YOKE) {
            return Unit.mismatch(main.length(Side.SIDE), other.length(Side.CENTRE), 0.02);
        }
        double fullness = main.length(Side.TOP) / other.length(Side.HEM) - 1;
        return Math.pow(fullness / (fullness < 0 ? 0.06 : 0.4), 2);
    }

    /** Of the seams that would join two bodices. Using more of the pieces counts in favour. */
    double mismatch(Bodice other) {
        if ((flank != null && flank.equals(other.flank)) || (yoke != null && yoke.equals(other.yoke))) {
            return Double.POSITIVE_INFINITY;
        }
        return Unit.mismatch(side(), other.side(), 0.08)
                + Unit.mismatch(shoulder(), other.shoulder(), 0.15)
                - (flank == null ? 0 : 0.5)
                - (other.flank == null ? 0 : 0.5);
    }

    double side() {
        return (flank == null ? main : flank).fit().length(Side.SIDE);
    }

    private double shoulder() {
        return upper().length(Side.SHOULDER) + (flank == null ? 0 : flank.fit().length(Side.SHOULDER));
    }

    /** How much longer the neckline is than it is wide. */
    double neckDepth() {
        return upper().length(Side.NECK) - (upper().start(Side.NECK).x() - upper().centre());
    }

    /** From the base of the neck down to the underarm, m. */
    double armholeDepth() {
        Fit body = main.fit();
        double depth = upper().start(Side.NECK).y() - body.end(Side.SIDE).y();
        if (yoke != null) {
            return depth + body.start(Side.TOP).y() - upper().end(Side.HEM).y();
        }
        return depth + flankRise() + (body.has(Side.SHOULDER) ? 0 : RAGLAN_DROP);
    }

    /** From the underarm up to the top of the princess seam. */
    private double flankRise() {
        return flank == null
                ? 0
                : flank.fit().start(Side.CENTRE).y()
                        - flank.fit().end(Side.SIDE).y();
    }

    /** The piece that has the neckline. */
    private Fit upper() {
        return (yoke == null ? main : yoke).fit();
    }

    /** Cuts, joins and places its pieces, with the underarm that far below the neck. */
    Face assemble(Sewing sewing, boolean front, double underarm) {
        double around = front ? 0 : Math.PI;
        Face body = sewing.face(main, front);
        Fit fit = body.plus().panel().fit;
        body.place(
                BodyPart.TORSO,
                fit.end(Side.SIDE).y() - flankRise(),
                underarm,
                around,
                flank == null ? Math.PI / 4 : Math.PI / 10);
        if (yoke != null) {
            Face top = sewing.face(yoke, front);
            double rise = fit.start(Side.TOP).y() - fit.end(Side.SIDE).y();
            top.place(BodyPart.TORSO, top.plus().panel().fit.end(Side.HEM).y(), underarm - rise, around);
            sewing.sew(body.top(Side.TOP), top.hem());
            return new Face(body.minus().under(top.minus()), body.plus().under(top.plus()));
        }
        if (flank != null) {
            Face sides = new Face(sewing.half(flank, true, !front), sewing.half(flank, false, front));
            sides.place(BodyPart.TORSO, sides.plus().panel().fit.end(Side.SIDE).y(), underarm, around, 0.35 * Math.PI);
            sewing.sew(
                    body.minus().get(Side.SIDE), sides.minus().get(Side.CENTRE).reversed());
            sewing.sew(body.plus().get(Side.SIDE), sides.plus().get(Side.CENTRE).reversed());
            return new Face(body.minus().beside(sides.minus()), body.plus().beside(sides.plus()));
        }
        return body;
    }
}
