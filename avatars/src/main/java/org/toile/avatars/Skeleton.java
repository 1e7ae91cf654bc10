package org.toile.avatars;

/**
 * The body's limbs. Left is the wearer's, +X.
 *
 * @param spine centre of the head, middle of the neck, base of the neck, bust, waist, hips
 * @param leftArm shoulder joint, elbow, wrist, end of the hand
 * @param leftLeg hip joint, thigh at crotch height, knee, ankle
 */
public record Skeleton(Limb spine, Limb leftArm, Limb rightArm, Limb leftLeg, Limb rightLeg) {}
