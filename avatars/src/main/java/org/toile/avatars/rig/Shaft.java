package org.toile.avatars.rig;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.avatars.Skeleton;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;

/** A segment's bone, with the flesh round it as a tapering capsule. */
record Shaft(Vector3dc from, Vector3dc to, double fromRadius, double toRadius) {
    /** One for each segment, by {@link Segment#index}. Each begins at the segment's joint. */
    static List<Shaft> of(Avatar avatar) {
        Skeleton skeleton = avatar.skeleton();
        Limb spine = skeleton.spine();
        Vector3d hips = Joint.HIP.on(skeleton.leftLeg()).lerp(Joint.HIP.on(skeleton.rightLeg()), 0.5, new Vector3d());
        Vector3d loins = Joint.WAIST.on(spine).lerp(hips, 0.25, new Vector3d());
        Vector3d ribs = Joint.WAIST.on(spine).lerp(Joint.BUST.on(spine), 0.6, new Vector3d());
        double waist = Joint.WAIST.radiusOn(spine);
        List<Shaft> shafts = new ArrayList<>(List.of(
                new Shaft(hips, loins, Joint.PELVIS.radiusOn(spine), waist),
                new Shaft(loins, ribs, waist, waist),
                new Shaft(ribs, Joint.NECK.on(spine), Joint.BUST.radiusOn(spine), Joint.NECK.radiusOn(spine)),
                between(spine, Joint.NECK, Joint.HEAD)));
        for (Side side : Side.values()) {
            Limb arm = side.arm(skeleton);
            shafts.add(between(arm, Joint.SHOULDER, Joint.ELBOW));
            shafts.add(between(arm, Joint.ELBOW, Joint.WRIST));
            shafts.add(between(arm, Joint.WRIST, Joint.FINGERTIPS));
        }
        for (Side side : Side.values()) {
            Limb leg = side.leg(skeleton);
            double ankle = Joint.ANKLE.radiusOn(leg);
            shafts.add(new Shaft(
                    Joint.HIP.on(leg), Joint.KNEE.on(leg), Joint.THIGH.radiusOn(leg), Joint.KNEE.radiusOn(leg)));
            shafts.add(between(leg, Joint.KNEE, Joint.ANKLE));
            shafts.add(new Shaft(
                    Joint.ANKLE.on(leg), Joint.ANKLE.on(leg).add(0, -ankle, 4 * ankle, new Vector3d()), ankle, ankle));
        }
        return shafts;
    }

    private static Shaft between(Limb limb, Joint from, Joint to) {
        return new Shaft(from.on(limb), to.on(limb), from.radiusOn(limb), to.radiusOn(limb));
    }

    Shaft moved(Matrix4dc motion) {
        return new Shaft(
                motion.transformPosition(from, new Vector3d()),
                motion.transformPosition(to, new Vector3d()),
                fromRadius,
                toRadius);
    }

    Vector3d direction() {
        return Vertices.unit(to.sub(from, new Vector3d()));
    }

    /** The point of the bone that is nearest to another. */
    Vector3d foot(Vector3dc point) {
        return from.lerp(to, share(point), new Vector3d());
    }

    double radiusBy(Vector3dc point) {
        return fromRadius + share(point) * (toRadius - fromRadius);
    }

    /** From the capsule to a point; negative inside. */
    double gap(Vector3dc point) {
        return foot(point).distance(point) - radiusBy(point);
    }

    /** How far along the bone the nearest point is, from 0 to 1. */
    double share(Vector3dc point) {
        Vector3d span = to.sub(from, new Vector3d());
        return Scalars.clamp((span.dot(point) - span.dot(from)) / (span.lengthSquared() + 1e-12), 0, 1);
    }
}
