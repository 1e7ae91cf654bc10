package org.toile.avatars.rig;

import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.toile.avatars.Side;

/** A walk on the spot, as on a treadmill. Its angles are rounded from those of gait laboratories. */
record Walk(double length) implements Movement {
    /** Two steps of a person 1.72 m tall, s. Legs are pendulums, so it goes with the root of the height. */
    private static final double CYCLE = 1.1;

    /** It takes this long to start and to stop, and stands this long at the end; less in a short walk, s. */
    private static final double STARTING = 0.6;

    private static final double STANDING = 0.7;

    /** Of the pelvis, towards the foot that bears it, m. */
    private static final double SWAY = 0.015;

    private static final int BOB_SAMPLES = 10;

    @Override
    public String name() {
        return "walk";
    }

    @Override
    public Posture at(Rig rig, double seconds) {
        double size = size(rig);
        double phase = seconds / cycle(rig) + 0.6;
        double brevity = Math.min(1, length / 4);
        double vigour = Surface.eased(seconds / (STARTING * brevity))
                * Surface.eased((length - STANDING * brevity - seconds) / (STARTING * brevity));
        // The feet would have the pelvis bob with a jolt at each heel strike. Only the bob's first harmonic is kept.
        double height = 0;
        for (int i = 0; i < BOB_SAMPLES; i++) {
            double later = 0.5 * i / BOB_SAMPLES;
            height += pose(phase + later, vigour).on(rig).shift().y() * (1 + 2 * wave(2 * later)) / BOB_SAMPLES;
        }
        Vector3d shift = new Vector3d(SWAY * size * vigour * wave(phase - 0.28), height, 0);
        return new Posture(pose(phase, vigour).on(rig).turns(), shift);
    }

    private static double size(Rig rig) {
        return rig.avatar().landmarks().height() / 1.72;
    }

    /** The time of two steps, s. */
    static double cycle(Rig rig) {
        return CYCLE * Math.sqrt(size(rig));
    }

    private Pose pose(double phase, double vigour) {
        Map<String, Double> degrees = new HashMap<>();
        for (Side side : Side.values()) {
            // A side's phase is 0 as its heel strikes, and 0.6 as its toe leaves the floor.
            double own = side == Side.LEFT ? phase : phase + 0.5;
            double swing = wave(own + 0.04);
            degrees.put(Angle.LEG_FORWARD.key(side), vigour * (5 + 18 * swing + 6 * bump(own, 0.8, 0.12)));
            degrees.put(Angle.KNEE.key(side), vigour * (4 + 12 * bump(own, 0.14, 0.09) + 54 * bump(own, 0.72, 0.11)));
            degrees.put(Angle.ANKLE.key(side), vigour * (9 * bump(own, 0.42, 0.12) - 14 * bump(own, 0.64, 0.07)));
            degrees.put(Angle.ARM_FORWARD.key(side), vigour * (-2 - 15 * swing));
            degrees.put(Angle.ELBOW.key(side), 12 + vigour * (10 - 8 * swing));
        }
        degrees.put(Angle.HIPS_TURN.key(), -4 * vigour * wave(phase));
        degrees.put(Angle.BACK_TURN.key(), 7 * vigour * wave(phase));
        degrees.put(Angle.HEAD_TURN.key(), -3 * vigour * wave(phase));
        return new Pose(name(), degrees, false);
    }

    private static double wave(double phase) {
        return Math.cos(2 * Math.PI * phase);
    }

    /** A bell of height 1 that comes once a cycle. */
    private static double bump(double phase, double middle, double width) {
        return Math.exp((wave(phase - middle) - 1) / Math.pow(2 * Math.PI * width, 2));
    }
}
