package org.toile.patterns.samples;

/**
 * One panel of a trouser leg, with its side seam towards +x and the origin on the centre line at the waist.
 *
 * @param hip width at the hip
 * @param fork how far the crotch point reaches past the centre line
 * @param extra width added at the knee and the hem
 */
record Leg(Wearer body, double hip, double fork, double extra) {
    /** A little outside the middle of the thigh, which straightens the side seam. */
    double crease() {
        return (hip - fork) / 2 + 1.5;
    }

    /**
     * @param slant how far the centre seam leans in at the waist
     * @param lift how far it is raised there, to go over the seat
     * @param dartReach the dart's length as a share of the way to the hip
     * @param drop how far the crotch point is lowered
     */
    Shape shape(double slant, double lift, double dartReach, double drop) {
        double top = -Bottoms.BAND / 2;
        double waist = Bottoms.bandLength(body) / 4;
        double dart = Math.max(1, 0.4 * (hip - waist));
        double side = slant + Math.sqrt((waist + dart) * (waist + dart) - lift * lift);
        double outer = (1 - dart / (waist + dart)) / 2;
        Shape darted = outseam(body.tall(11) - body.waistToFloor(), Math.max(knee() - 2, 0.7 * knee()), drop, side)
                .line("waist-outer", side + (slant - side) * outer, top + lift * outer)
                .dart("dart", dartReach * body.waistToHip(), slant + (side - slant) * outer, top + lift * (1 - outer))
                .line("waist-inner", slant, top + lift);
        return inseam(darted, slant, drop);
    }

    /** With no dart and a tapered leg, for a waist and a hem that are to be gathered. */
    Shape gathered(double slant, double lift, double drop, double waist, double hemY) {
        double side = slant + Math.sqrt(waist * waist - lift * lift);
        return inseam(
                outseam(hemY, 0.72 * knee(), drop, side).line("waist", slant, lift - Bottoms.BAND / 2), slant, drop);
    }

    /** Half the width there. */
    private double knee() {
        return (0.42 * body.thigh() + extra) / 2;
    }

    private double kneeY() {
        return -0.56 * body.waistToFloor();
    }

    private double forkY(double drop) {
        return -body.waistToCrotch() - 3.5 - drop;
    }

    /** From the inner end of the hem to the waist. */
    private Shape outseam(double hemY, double hem, double drop, double side) {
        double hipY = -body.waistToHip(), knee = knee(), kneeY = kneeY(), thigh = forkY(drop) - kneeY;
        return new Shape(crease() - hem, hemY)
                .line("hem", crease() + hem, hemY)
                .line("calf", crease() + knee, kneeY)
                .curve("thigh", crease() + knee + 0.3, kneeY + 0.4 * thigh, hip, hipY - 0.35 * thigh, hip, hipY)
                .curve("hip", hip, 0.6 * hipY, (hip + 2 * side) / 3 + 0.3, 0.3 * hipY, side, -Bottoms.BAND / 2);
    }

    private Shape inseam(Shape toWaist, double slant, double drop) {
        double hipY = -body.waistToHip(), knee = knee(), kneeY = kneeY(), forkY = forkY(drop), thigh = forkY - kneeY;
        return toWaist.line("rise", 0, 0.9 * hipY)
                .curve("fork", -0.3 * slant, 0.35 * hipY + 0.65 * forkY, -0.35 * fork, forkY + 0.3, -fork, forkY)
                .curve(
                        "inseam",
                        0.4 * -fork + 0.6 * (crease() - knee),
                        forkY - 0.3 * thigh,
                        crease() - knee - 0.3,
                        kneeY + 0.35 * thigh,
                        crease() - knee,
                        kneeY)
                .close("inner-calf");
    }
}
