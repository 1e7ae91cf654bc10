package org.toile.avatars.rig;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.toile.avatars.Side;

/** The angles that make a pose, each with the range of a supple person, in degrees. */
enum Angle {
    ARM_FORWARD(true, -60, 180),
    ARM_OUT(true, 0, 170),
    ARM_TURN(true, -90, 90),
    ELBOW(true, 0, 145),
    LEG_FORWARD(true, -40, 120),
    LEG_OUT(true, -10, 60),
    KNEE(true, 0, 140),
    ANKLE(true, -50, 30),
    HIPS_FORWARD(false, -30, 60),
    HIPS_TURN(false, -180, 180),
    BACK_FORWARD(false, -30, 80),
    BACK_SIDE(false, -35, 35),
    BACK_TURN(false, -45, 45),
    HEAD_FORWARD(false, -45, 45),
    HEAD_TURN(false, -75, 75);

    final boolean sided;
    final double least;
    final double most;

    Angle(boolean sided, double least, double most) {
        this.sided = sided;
        this.least = least;
        this.most = most;
    }

    static Optional<Angle> named(String key) {
        return Arrays.stream(values())
                .filter(angle -> key.equals(angle.key())
                        || (angle.sided && (key.equals(angle.key(Side.LEFT)) || key.equals(angle.key(Side.RIGHT)))))
                .findFirst();
    }

    /** For both sides at once. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String key(Side side) {
        return side.word() + "_" + key();
    }
}
