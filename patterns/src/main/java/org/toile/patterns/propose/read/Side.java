package org.toile.patterns.propose.read;

/** What a stretch of outline is to the garment. */
public enum Side {
    /** A panel's lower edge: a hem, a waist seam, or a collar's neck edge. */
    BOTTOM,
    /** An upright seam to the next panel. */
    SEAM,
    /** An upright seam or fold on the middle of the body. */
    CENTRE,
    /** An upright edge that stays open, as round a hood's face. */
    OPEN,
    INSEAM,
    NECK,
    SHOULDER,
    ARMHOLE,
    RAGLAN,
    CAP,
    /** A plain upper edge. */
    TOP
}
