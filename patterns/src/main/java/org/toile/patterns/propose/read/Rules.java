package org.toile.patterns.propose.read;

/** The usual sides, from which the forms are made up. */
final class Rules {
    static final Rule HEM = new Rule(Side.BOTTOM, 0, 16, 8, 90, -0.06, 0.12, 2);
    static final Rule SIDE = new Rule(Side.SEAM, 90, 24, 2, 140, -0.1, 0.08, 2);
    static final Rule ARMHOLE = new Rule(Side.ARMHOLE, 110, 25, 13, 55, -0.45, -0.04, 0.3);
    static final Rule SHOULDER = new Rule(Side.SHOULDER, 160, 18, 0.8, 24, -0.03, 0.04, 2.5);
    static final Rule NECK = new Rule(Side.NECK, 222, 45, 5, 70, -0.55, 0.3, 0.3);
    static final Rule CENTRE = new Rule(Side.CENTRE, 270, 4, 0.5, 150, -0.04, 0.04, 1.5);
    static final Rule SLANT = new Rule(Side.RAGLAN, 125, 18, 20, 45, -0.15, 0.06, 1.5);
    static final Rule PRINCESS = new Rule(Side.SEAM, 85, 14, 30, 150, -0.1, 0.25, 1);
    static final Rule FORK = new Rule(Side.INSEAM, 285, 20, 5, 90, -0.3, 0.03, 1);
    static final Rule CUFF = new Rule(Side.BOTTOM, 0, 14, 9, 65, -0.06, 0.08, 2);
    static final Rule OUTSEAM = new Rule(Side.SEAM, 90, 14, 18, 130, -0.06, 0.1, 2);
    static final Rule WAIST = new Rule(Side.TOP, 180, 16, 12, 60, -0.15, 0.05, 2);
    static final Rule RISE = new Rule(Side.CENTRE, 252, 18, 16, 55, -0.3, -0.04, 0.6);
    static final Rule INSEAM = new Rule(Side.INSEAM, 278, 20, 3, 95, -0.1, 0.03, 2);
    static final Rule WRIST = new Rule(Side.BOTTOM, 0, 12, 14, 70, -0.08, 0.08, 2);
    static final Rule UNDERARM = new Rule(Side.SEAM, 82, 16, 1.5, 70, -0.08, 0.04, 2);
    static final Rule CAP = new Rule(Side.CAP, 180, 8, 30, 90, 0.08, 0.45, 0.9);
    static final Rule NECK_EDGE = new Rule(Side.BOTTOM, 0, 0, 6, 50, -0.5, 0.25, 1);
    static final Rule END = new Rule(Side.SEAM, 75, 50, 1, 14, -0.03, 0.03, 2);
    static final Rule OUTER = new Rule(Side.TOP, 180, 20, 6, 70, -0.2, 0.5, 1);

    private Rules() {}
}
