package org.toile.avatars.rig;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.RoundingMode;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.toile.avatars.Side;
import org.toile.sim.geometry.Vertices;

/**
 * Swings the arms out of the trunk and the legs. The same angles that leave one body's hands by its thighs would bury
 * another's in its hips. Each answer starts from the last, so an arm stays on the side from which it came.
 */
final class ElbowRoom {
    /** The trunk and the legs are felt at points this far apart, m. */
    private static final double SPACING = 0.02;

    /** Forearms and hands keep this much more room than flesh does, for a cuff and a pocket, m. */
    private static final double SPARE = 0.008;

    /** A hand and its thumb are this many times as thick as the wrist. */
    private static final double HAND = 1.4;

    /** What is kept of the last swing before the arm is pushed out again. */
    private static final double KEPT = 0.9;

    private static final int MOST_ROUNDS = 30;
    private static final double TOLERANCE = 2e-4;

    private final Rig rig;
    private final double gap;
    private final int[] felt;

    /** Each arm's swing as a rotation vector, seen from the chest. */
    private final Map<Side, Vector3d> swings = new EnumMap<>(Side.class);

    ElbowRoom(Rig rig, double gap) {
        this.rig = rig;
        this.gap = gap;
        double[] x = rig.avatar().mesh().positions();
        Set<Vector3i> cells = new HashSet<>();
        felt = IntStream.range(0, x.length / 3)
                .filter(vertex -> !rig.skin().owner(vertex).isOnArm())
                .filter(vertex -> cells.add(new Vector3i(Vertices.get(x, vertex).div(SPACING), RoundingMode.FLOOR)))
                .toArray();
    }

    Posture cleared(Posture posture) {
        Frames frames = rig.frames(posture);
        Posture cleared = posture;
        for (Side side : Side.values()) {
            Quaterniondc chest = posture.turn(Segment.CHEST);
            Vector3d swing =
                    chest.transform(swings.getOrDefault(side, new Vector3d()).mul(KEPT));
            pushOut(side, frames, swing);
            cleared = cleared.swung(Segment.arm(side).get(0), rotation(swing));
            swings.put(side, chest.transformInverse(swing));
        }
        return cleared;
    }

    private static Quaterniond rotation(Vector3dc swing) {
        return swing.lengthSquared() < 1e-20
                ? new Quaterniond()
                : new Quaterniond().fromAxisAngleRad(swing, swing.length());
    }

    /** A point of the body that a bone has to keep a distance from. */
    private record Limit(Segment bone, Vector3dc point, double distance) {}

    private void pushOut(Side side, Frames frames, Vector3d swing) {
        Segment upper = Segment.arm(side).get(0);
        Vector3d shoulder = frames.carry(upper, rig.skin().pivot(upper));
        List<Limit> limits = limits(side, frames, about(shoulder, swing));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Matrix4d swung = about(shoulder, swing);
            Vector3d torque = new Vector3d();
            double deepest = 0, lever = 1;
            for (Limit limit : limits) {
                Vector3d foot = shaft(limit.bone, frames, swung).foot(limit.point);
                double depth = limit.distance - foot.distance(limit.point);
                if (depth > 0) {
                    Vector3d moment = foot.sub(shoulder, new Vector3d()).cross(Vertices.unit(foot.sub(limit.point)));
                    torque.fma(depth, moment);
                    lever = depth > deepest ? moment.length() : lever;
                    deepest = Math.max(deepest, depth);
                }
            }
            if (deepest < TOLERANCE) {
                return;
            }
            swing.fma(0.5 * deepest / Math.max(lever, 0.1), Vertices.unit(torque));
        }
    }

    private List<Limit> limits(Side side, Frames frames, Matrix4dc swung) {
        List<Segment> arm = Segment.arm(side);
        List<Limit> limits = new ArrayList<>();
        for (Segment bone : arm) {
            Shaft standing = rig.shaft(bone), moved = shaft(bone, frames, swung);
            for (int vertex : felt) {
                Vector3d rest = Vertices.get(rig.avatar().mesh().positions(), vertex);
                Vector3d point = frames.carry(rig.skin().owner(vertex), rest);
                double distance;
                if (bone == arm.get(0)) {
                    // Towards the armpit it is the flesh that gives way.
                    distance = moved.radiusBy(point) + gap * (3 * moved.share(point) - 2);
                } else {
                    distance = gap + SPARE + (bone == arm.get(1) ? moved.radiusBy(point) : HAND * moved.fromRadius());
                }
                if (moved.foot(point).distance(point) < distance + 3 * SPACING
                        && (bone != arm.get(0) || moved.share(point) > 0.5)) {
                    limits.add(new Limit(
                            bone, point, Math.min(distance, standing.foot(rest).distance(rest))));
                }
            }
        }
        return limits;
    }

    private static Matrix4d about(Vector3dc shoulder, Vector3dc swing) {
        return new Matrix4d().rotationAround(rotation(swing), shoulder.x(), shoulder.y(), shoulder.z());
    }

    private Shaft shaft(Segment bone, Frames frames, Matrix4dc swung) {
        return rig.shaft(bone).moved(frames.motion(bone)).moved(swung);
    }
}
