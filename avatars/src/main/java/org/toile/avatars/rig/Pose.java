package org.toile.avatars.rig;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Side;

/**
 * A pose for any body, as angles from standing upright with the arms hanging.
 *
 * @param degrees by the names that a pose file gives them, such as {@code elbow} or {@code left_knee}; others are 0
 * @param seated whether a seat is put under the body
 */
public record Pose(String name, Map<String, Double> degrees, boolean seated) {
    public static final List<Pose> BUILT_IN = List.of(
            new Pose("arms-down", Map.of("elbow", 12.0), false),
            new Pose(
                    "stride",
                    Map.of(
                            "left_leg_forward", 21.0,
                            "left_knee", 8.0,
                            "left_ankle", -7.0,
                            "right_leg_forward", -15.0,
                            "right_knee", 15.0,
                            "right_ankle", 19.0,
                            "left_arm_forward", -20.0,
                            "left_elbow", 15.0,
                            "right_arm_forward", 18.0,
                            "right_elbow", 30.0),
                    false),
            new Pose("reach", Map.of("arm_forward", 88.0, "arm_out", 14.0, "arm_turn", 45.0, "elbow", 8.0), false),
            new Pose(
                    "sit",
                    Map.of(
                            "hips_forward", -20.0,
                            "leg_forward", 84.0,
                            "leg_out", 2.0,
                            "knee", 78.0,
                            "ankle", -6.0,
                            "arm_forward", 10.0,
                            "arm_turn", 15.0,
                            "elbow", 55.0),
                    true));

    /** Throws {@link AvatarException} for an angle that is unknown, or that no body could make. */
    public Pose {
        degrees = Collections.unmodifiableMap(new TreeMap<>(degrees));
        degrees.forEach(Pose::check);
    }

    public static Optional<Pose> named(String name) {
        return BUILT_IN.stream()
                .filter(pose -> pose.name.equalsIgnoreCase(name))
                .findFirst();
    }

    private static void check(String key, double value) {
        Angle angle = Angle.named(key)
                .orElseThrow(() -> new AvatarException("\"" + key + "\" is no angle of a pose; they are "
                        + Arrays.stream(Angle.values()).map(Angle::key).collect(Collectors.joining(", "))
                        + ", and those of the limbs may begin with left_ or right_"));
        if (!(value >= angle.least && value <= angle.most)) {
            throw new AvatarException(String.format(
                    Locale.ROOT,
                    "%s is %s, and must be from %.0f to %.0f degrees",
                    key,
                    value,
                    angle.least,
                    angle.most));
        }
    }

    /** This pose on one body, with its feet on the floor. */
    public Posture on(Rig rig) {
        return Jointing.posture(rig, this);
    }

    double radians(Angle angle) {
        return Math.toRadians(degrees.getOrDefault(angle.key(), 0.0));
    }

    double radians(Angle angle, Side side) {
        Double own = degrees.get(angle.key(side));
        return own == null ? radians(angle) : Math.toRadians(own);
    }
}
