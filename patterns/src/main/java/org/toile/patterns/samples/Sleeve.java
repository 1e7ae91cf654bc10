package org.toile.patterns.samples;

import org.toile.patterns.BodyPart;

/**
 * A set-in sleeve whose cap is drawn to the length of its armhole. Centimetres.
 *
 * @param biceps width at the underarm
 * @param length from the top of the cap
 * @param hem width at the lower end
 */
record Sleeve(double biceps, double length, double hem) {
    private static final double SHORTEST_UNDERARM = 4;

    /** Cuts both sleeves and sews them into the pieces "front" and "back", whose halves are given. */
    void setInto(Draft draft, Shape front, Shape back) {
        setInto(draft, front.length("armhole"), back.length("armhole"), "front.armhole-*", "back.armhole-*");
    }

    /** The same into armholes of these lengths, whose edges are listed upward from the underarm. */
    void setInto(Draft draft, double front, double back, String frontEdges, String backEdges) {
        double half = biceps / 2;
        double cap = Shape.solve(height -> left(half, half, height).length("cap-back"), back, 2, biceps);
        double frontHalf = Shape.solve(width -> left(width, half, cap).length("cap-front"), front, half / 2, 2 * half);
        draft.cutPair("sleeve", left(frontHalf, half, cap), Draft.on(BodyPart.LEFT_ARM, 0, 90))
                .sewPair(frontEdges, "sleeve-*.cap-front")
                .sewPair("sleeve-*.cap-back", backEdges)
                .sewPair("sleeve-*.underarm-back", "sleeve-*.underarm-front");
    }

    /** The origin is the top of the cap, and the front is towards -x. */
    private Shape left(double front, double back, double cap) {
        double taper = (biceps - hem) / 2;
        double bottom = -Math.max(length, cap + SHORTEST_UNDERARM);
        return new Shape(taper - front, bottom)
                .line("hem", back - taper, bottom)
                .line("underarm-back", back, -cap)
                .curve("cap-back", 0.62 * back, -0.95 * cap, 0.45 * back, 0, 0, 0)
                .curve("cap-front", -0.48 * front, 0, -0.5 * front, -cap, -front, -cap)
                .close("underarm-front");
    }
}
