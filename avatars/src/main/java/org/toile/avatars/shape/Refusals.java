package org.toile.avatars.shape;

import org.toile.avatars.AvatarException;

/** Why a mesh cannot be an avatar. */
final class Refusals {
    private Refusals() {}

    static AvatarException because(String reason) {
        return new AvatarException("the mesh cannot be dressed: " + reason);
    }

    static AvatarException seated() {
        return because("the body is seated or crouches; give it standing, and --pose sit seats it once it is dressed");
    }

    static AvatarException gap() {
        return because("it has a gap from side to side");
    }

    static AvatarException noFront() {
        return because("its shape does not tell its front from its back; give the way it faces (--avatar-facing)");
    }

    /** Side is +1 for the left and -1 for the right. */
    static AvatarException limb(int side, String trouble) {
        return because("its " + (side > 0 ? "left " : "right ") + trouble);
    }
}
