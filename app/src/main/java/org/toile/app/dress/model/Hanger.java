package org.toile.app.dress.model;

/** What a garment hangs from. */
public enum Hanger {
    /** It has an armhole. */
    SHOULDERS,
    /** A cape, whose arms stay inside. */
    NECK,
    /** A strapless edge. */
    CHEST,
    WAIST,
    /** It goes round nothing, as a loose piece does. */
    NOTHING
}
