package org.toile.avatars.shape;

import java.util.List;
import org.joml.Vector3d;

/**
 * The joints of a limb.
 *
 * @param present how many of them the body has; the rest are where they would be
 */
record Bones(List<Vector3d> joints, int present) {
    static Bones whole(List<Vector3d> joints) {
        return new Bones(joints, joints.size());
    }
}
