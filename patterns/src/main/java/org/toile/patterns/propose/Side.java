package org.toile.patterns.propose;

/** What one side of a piece is for. */
enum Side {
    HEM,
    /** The side seam of a body or a leg, or the underarm seam of a sleeve. */
    SIDE,
    ARMHOLE,
    SHOULDER,
    NECK,
    /** A waist, the cap of a sleeve, or where a yoke is set on. */
    TOP,
    /** The centre front or back, a crotch seam, or the top line of a half sleeve. */
    CENTRE,
    INSEAM,
    /** The part of a centre back that is left open. */
    VENT
}
