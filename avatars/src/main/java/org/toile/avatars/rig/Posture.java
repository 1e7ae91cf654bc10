package org.toile.avatars.rig;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How one body holds itself at an instant.
 *
 * @param turns each segment's rotation from how the avatar stands, about the room's axes, by {@link Segment#index}
 * @param shift of the pelvis, m
 */
public record Posture(List<Quaterniondc> turns, Vector3dc shift) {
    public static final Posture STANDING =
            new Posture(Collections.nCopies(Segment.ALL.size(), new Quaterniond()), new Vector3d());

    public static Posture of(Function<Segment, Quaterniondc> turn, Vector3dc shift) {
        return new Posture(Segment.ALL.stream().map(turn).toList(), shift);
    }

    public Quaterniondc turn(Segment segment) {
        return turns.get(segment.index());
    }

    /** A share of the way to another. Each joint takes the shortest way from its parent. */
    public Posture towards(Posture goal, double share) {
        List<Quaterniondc> between = new ArrayList<>();
        for (Segment segment : Segment.ALL) {
            Quaterniond turn =
                    atJoint(segment).slerp(goal.atJoint(segment), share).normalize();
            segment.parent().ifPresent(parent -> turn.premul(between.get(parent.index())));
            between.add(turn);
        }
        return new Posture(between, shift.lerp(goal.shift, share, new Vector3d()));
    }

    /** A segment's rotation against the one that it hangs from. */
    public Quaterniond atJoint(Segment segment) {
        return segment.parent()
                .map(parent -> turn(parent).conjugate(new Quaterniond()))
                .orElseGet(Quaterniond::new)
                .mul(turn(segment));
    }

    /** With a segment and all that hangs from it turned further. */
    public Posture swung(Segment root, Quaterniondc by) {
        return of(segment -> segment.follows(root) ? by.mul(turn(segment), new Quaterniond()) : turn(segment), shift);
    }

    public Posture shifted(double x, double y, double z) {
        return new Posture(turns, shift.add(x, y, z, new Vector3d()));
    }
}
