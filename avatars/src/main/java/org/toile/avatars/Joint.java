package org.toile.avatars;

import org.joml.Vector3dc;

/** Names the joints of a {@link Skeleton}'s limbs: six on the spine, four on an arm and four on a leg. */
public enum Joint {
    HEAD(0),
    NECK(1),
    NECK_BASE(2),
    BUST(3),
    WAIST(4),
    PELVIS(5),

    SHOULDER(0),
    ELBOW(1),
    WRIST(2),
    FINGERTIPS(3),

    HIP(0),
    THIGH(1),
    KNEE(2),
    ANKLE(3);

    private final int place;

    Joint(int place) {
        this.place = place;
    }

    public Vector3dc on(Limb limb) {
        return limb.joints().get(place);
    }

    /** Of the largest ball there that fits in the body, m. */
    public double radiusOn(Limb limb) {
        return limb.radii().get(place);
    }
}
