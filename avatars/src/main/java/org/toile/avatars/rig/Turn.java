package org.toile.avatars.rig;

import java.util.Map;
import org.joml.Quaterniond;

/** One whole turn on the spot, as before a mirror, with the arms clear of a skirt. Then the body stands. */
record Turn(double length) implements Movement {
    private static final Pose POSE = new Pose("turn", Map.of("arm_out", 30.0, "elbow", 15.0), false);

    /** The share of the time that goes to turning, and the least time that a turn takes, s. */
    private static final double TURNING = 0.55;

    private static final double QUICKEST = 1.2;

    @Override
    public String name() {
        return "turn";
    }

    @Override
    public Posture at(Rig rig, double seconds) {
        double angle = 2 * Math.PI * Surface.eased(seconds / Math.max(QUICKEST, TURNING * length));
        return POSE.on(rig).swung(Segment.PELVIS, new Quaterniond().rotationY(angle));
    }
}
