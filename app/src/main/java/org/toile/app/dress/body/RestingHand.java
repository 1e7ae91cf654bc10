package org.toile.app.dress.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;

/**
 * A hand that is laid on the trunk or a thigh. Arm and body then make a closed ring, which no cloth can pass.
 *
 * @param height of the highest place where they touch
 */
public record RestingHand(Side side, double height) {
    private static final double STRIDE = 0.004;

    /** Cloth needs this much room on either side, m. */
    private static final double ROOM = 0.001;

    static Optional<RestingHand> of(Body body, Side side) {
        Wearer wearer = body.wearer;
        Limb arm = wearer.armLimb(side);
        Vector3dc elbow = Joint.ELBOW.on(arm);
        Vector3dc tip = Joint.FINGERTIPS.on(arm);
        // A hand that merely hangs by the thigh is further out than its elbow.
        if (arm.isMissing() || side.sign * (tip.x() - elbow.x()) > 0) {
            return Optional.empty();
        }
        List<Bone> trunk = new ArrayList<>(Bone.of(wearer.spineLimb()));
        trunk.addAll(Bone.of(wearer.legLimb(side)));
        for (Bone bone : Bone.of(arm).subList(1, 3)) {
            double stride = STRIDE / bone.from().distance(bone.to());
            for (double share = 0; share < 1; share += stride) {
                Vector3d point = bone.from().lerp(bone.to(), share, new Vector3d());
                if (isSolid(body, point, Bone.nearest(trunk, point).foot(point))) {
                    return Optional.of(new RestingHand(side, point.y + bone.radiusBy(point)));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSolid(Body body, Vector3dc from, Vector3dc to) {
        Vector3d point = new Vector3d();
        for (double share = 0; share < 1; share += STRIDE / 2 / from.distance(to)) {
            from.lerp(to, share, point);
            if (body.field().signedDistance(point.x, point.y, point.z) > ROOM) {
                return false;
            }
        }
        return true;
    }
}
