package org.toile.avatars.rig;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Side;

/** Turns a pose's angles into the rotations of one body's segments, however that body stands to begin with. */
final class Jointing {
    /** Hanging arms and standing legs are this far from upright. */
    private static final double ARM_SPLAY = Math.toRadians(9);

    private static final double LEG_SPLAY = Math.toRadians(2.5);

    private static final Vector3dc DOWN = new Vector3d(0, -1, 0);

    private final Rig rig;
    private final Pose pose;
    private final Map<Segment, Quaterniondc> turns = new EnumMap<>(Segment.class);

    private Jointing(Rig rig, Pose pose) {
        this.rig = rig;
        this.pose = pose;
    }

    static Posture posture(Rig rig, Pose pose) {
        Jointing jointing = new Jointing(rig, pose);
        Quaterniond facing = new Quaterniond().rotateY(pose.radians(Angle.HIPS_TURN));
        Quaterniondc chest = jointing.trunk(facing);
        for (Side side : Side.values()) {
            jointing.arm(side, chest);
            jointing.leg(side, facing);
        }
        return rig.grounded(new Posture(List.copyOf(jointing.turns.values()), new Vector3d()));
    }

    /** Returns the chest's rotation. */
    private Quaterniondc trunk(Quaterniondc facing) {
        Quaterniond pelvis = new Quaterniond(facing).rotateX(pose.radians(Angle.HIPS_FORWARD));
        Quaterniond chest = new Quaterniond(facing)
                .rotateX(pose.radians(Angle.BACK_FORWARD))
                .rotateZ(-pose.radians(Angle.BACK_SIDE))
                .rotateY(pose.radians(Angle.BACK_TURN));
        turns.put(Segment.PELVIS, pelvis);
        turns.put(Segment.SPINE, pelvis.slerp(chest, 0.7, new Quaterniond()).normalize());
        turns.put(Segment.CHEST, chest);
        turns.put(
                Segment.HEAD,
                new Quaterniond(chest)
                        .rotateY(pose.radians(Angle.HEAD_TURN))
                        .rotateX(pose.radians(Angle.HEAD_FORWARD)));
        return chest;
    }

    private void arm(Side side, Quaterniondc chest) {
        List<Segment> arm = Segment.arm(side);
        Quaterniond upper = new Quaterniond(chest)
                .rotateX(-pose.radians(Angle.ARM_FORWARD, side))
                .rotateZ(side.sign * Math.max(ARM_SPLAY, pose.radians(Angle.ARM_OUT, side)))
                .rotateY(-side.sign * pose.radians(Angle.ARM_TURN, side));
        Quaterniond lower = new Quaterniond(upper).rotateX(-pose.radians(Angle.ELBOW, side));
        turns.put(arm.get(2), bend(arm, upper, lower));
    }

    private void leg(Side side, Quaterniondc facing) {
        List<Segment> leg = Segment.leg(side);
        double forward = pose.radians(Angle.LEG_FORWARD, side), knee = pose.radians(Angle.KNEE, side);
        Quaterniond upper = new Quaterniond(facing)
                .rotateX(-forward)
                .rotateZ(side.sign * (LEG_SPLAY + pose.radians(Angle.LEG_OUT, side)));
        bend(leg, upper, new Quaterniond(upper).rotateX(knee));
        turns.put(leg.get(2), new Quaterniond(facing).rotateX(knee - forward - pose.radians(Angle.ANKLE, side)));
    }

    /** Lets a limb's two long bones hang straight, turns them from there, and returns the lower one's rotation. */
    private Quaterniondc bend(List<Segment> limb, Quaterniond upper, Quaterniond lower) {
        Quaterniond hanging = new Quaterniond().rotationTo(rig.direction(limb.get(0)), DOWN);
        Quaterniond straight = new Quaterniond().rotationTo(hanging.transform(rig.direction(limb.get(1))), DOWN);
        turns.put(limb.get(0), upper.mul(hanging));
        turns.put(limb.get(1), lower.mul(straight).mul(hanging));
        return lower;
    }
}
