package org.toile.patterns;

/** A part of the wearer that a piece can go round. Left and right are the wearer's. */
public enum BodyPart {
    /** Measured down from the base of the neck. */
    TORSO,
    /** Both legs together, as a skirt goes round them; measured down from the waist. */
    HIPS,
    /** Measured down from the base of the neck, so collars and hoods reach up from zero. */
    NECK,
    /** Measured along the arm from the tip of the shoulder. */
    LEFT_ARM,
    RIGHT_ARM,
    /** Measured down from the waist. */
    LEFT_LEG,
    RIGHT_LEG
}
