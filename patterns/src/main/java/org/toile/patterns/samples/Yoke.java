package org.toile.patterns.samples;

/**
 * The upper part of a front or a back: armhole, shoulder and neckline. The origin is on the centre line, level with
 * the base of the neck; all lengths are centimetres from there.
 *
 * @param chest across to the underarm
 * @param depth down to the underarm
 * @param shoulder across to the outer end of the shoulder seam
 * @param neck across to its inner end
 */
record Yoke(double chest, double depth, double shoulder, double neck) {
    /** Fall of the shoulder line per unit across. */
    private static final double SLOPE = 0.38;

    /** On a slight body a roomy sleeve is wider than the armhole is long, and no cap could be drawn to fit it. */
    Yoke deepenedFor(double biceps) {
        double needed = Shape.solve(
                down -> new Yoke(chest, down, shoulder, neck)
                        .back(new Shape(chest, -down), 1)
                        .length("armhole"),
                1.03 * biceps / 2,
                depth,
                depth + biceps);
        return new Yoke(chest, needed, shoulder, neck);
    }

    /** Carries a half front on from its underarm. The arm swings forward, so this armhole is the more hollowed. */
    Shape front(Shape half, double neckDrop) {
        return neck(frontArmhole(half), 0.04, neckDrop);
    }

    Shape back(Shape half, double neckDrop) {
        return backNeck(armhole(half, 0.08), neckDrop);
    }

    Shape frontArmhole(Shape half) {
        return armhole(half, 0.14);
    }

    /** Carries a half back on from the tip of its shoulder. */
    Shape backNeck(Shape half, double neckDrop) {
        return neck(half, 0.2, neckDrop);
    }

    /** The y of the outer end of the shoulder seam. */
    double tip() {
        return -SLOPE * (shoulder - neck);
    }

    /**
     * Draws a hem and a side seam up to the underarm, with an ease round the hips and round a waist that is larger.
     *
     * @param shift how much further out the side is than usual, for a pleat
     */
    Shape side(Shape half, Wearer body, double length, double ease, double shift) {
        double waist = (body.waist() + ease) / 4;
        double hem = Math.max(chest, Math.max(waist, (body.hips() + ease) / 4));
        // The curve goes only part of the way to its controls.
        double middle = Math.max(chest - 2.5, waist + Math.max(0, waist - chest) / 2) + shift;
        return half.line("hem", hem + shift, -length)
                .curve(
                        "side",
                        hem + shift,
                        0.3 * (length - depth) - length,
                        middle,
                        -(length + 1.4 * depth) / 2.4,
                        chest + shift,
                        -depth);
    }

    private Shape armhole(Shape half, double hollow) {
        double armhole = depth + tip();
        double inset = hollow * armhole;
        return half.curve(
                "armhole", shoulder - inset, -depth, shoulder - inset, tip() - 0.55 * armhole, shoulder, tip());
    }

    /** The two necklines lean in by amounts that let them meet smoothly across the shoulder seam. */
    private Shape neck(Shape half, double lean, double neckDrop) {
        return half.line("shoulder", neck, 0)
                .curve("neck", (1 - lean) * neck, -0.7 * neckDrop, 0.55 * neck, -neckDrop, 0, -neckDrop);
    }
}
