package org.toile.avatars;

import java.util.Locale;

/** The wearer's left or right. */
public enum Side {
    LEFT(1),
    RIGHT(-1);

    /** Of x on this side of the body's middle. */
    public final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    public Limb arm(Skeleton skeleton) {
        return this == LEFT ? skeleton.leftArm() : skeleton.rightArm();
    }

    public Limb leg(Skeleton skeleton) {
        return this == LEFT ? skeleton.leftLeg() : skeleton.rightLeg();
    }

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }

    /** As it stands in a sentence. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
