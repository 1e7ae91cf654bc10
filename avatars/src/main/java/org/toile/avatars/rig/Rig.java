package org.toile.avatars.rig;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Side;
import org.toile.avatars.Skeleton;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** An avatar with bones. */
public final class Rig {
    /** Weight passes from one foot to the other over about this difference in their heights, m. */
    private static final double SHARED_WEIGHT = 0.01;

    final Topology topology;

    private final Avatar avatar;
    private final List<Shaft> shafts;
    private final Skin skin;
    private final Map<Segment, List<Vector3dc>> soles = new EnumMap<>(Segment.class);

    /** Throws {@link AvatarException} for a dress form, or any body that lacks a limb. */
    public static void check(Avatar avatar) {
        if (!suits(avatar)) {
            throw new AvatarException(
                    avatar.name() + ": only a body with both arms and both legs can be posed or moved");
        }
    }

    /** Whether it has the limbs to be posed or moved. */
    public static boolean suits(Avatar avatar) {
        Skeleton skeleton = avatar.skeleton();
        return Arrays.stream(Side.values())
                .noneMatch(side ->
                        side.arm(skeleton).isMissing() || side.leg(skeleton).isMissing());
    }

    public Rig(Avatar avatar) {
        check(avatar);
        this.avatar = avatar;
        topology = new Topology(avatar.mesh().triangles(), avatar.mesh().vertexCount());
        shafts = Shaft.of(avatar);
        skin = avatar.skin() != null ? avatar.skin() : Weighting.of(avatar, shafts, topology);
        Stream.of(Segment.LEFT_FOOT, Segment.RIGHT_FOOT).forEach(foot -> soles.put(foot, sole(foot)));
    }

    /** The points that a foot stands on as it rocks from its heel to its toes. */
    private List<Vector3dc> sole(Segment foot) {
        List<Vector3dc> points = IntStream.range(0, avatar.mesh().vertexCount())
                .filter(vertex -> skin.owner(vertex) == foot)
                .<Vector3dc>mapToObj(vertex -> Vertices.get(avatar.mesh().positions(), vertex))
                .toList();
        return IntStream.rangeClosed(-20, 20)
                .mapToObj(tilt -> new Vector3d(0, 1, 0).rotateX(Math.toRadians(5 * tilt)))
                .flatMap(up -> points.stream().min(Comparator.comparingDouble(up::dot)).stream())
                .distinct()
                .toList();
    }

    public Avatar avatar() {
        return avatar;
    }

    public Skin skin() {
        return skin;
    }

    /** The unit direction of a segment's bone as the avatar stands, away from its joint. */
    public Vector3d direction(Segment segment) {
        List<Segment> children = Segment.ALL.stream()
                .filter(child -> child.parent().equals(Optional.of(segment)))
                .toList();
        return children.size() == 1
                ? Vertices.unit(skin.pivot(children.get(0)).sub(skin.pivot(segment), new Vector3d()))
                : shaft(segment).direction();
    }

    public Frames frames(Posture posture) {
        return new Frames(skin.pivots(), posture);
    }

    /** The skin as the bones alone move it. */
    public double[] skinned(Frames frames) {
        return skin.deform(avatar.mesh().positions(), frames);
    }

    /** How far the end of any bone is from where it was, m. */
    public double furthest(Posture from, Posture to) {
        Frames before = frames(from), after = frames(to);
        return Segment.ALL.stream()
                .mapToDouble(segment -> before.carry(segment, shaft(segment).to())
                        .distance(after.carry(segment, shaft(segment).to())))
                .max()
                .orElseThrow();
    }

    /** Raised or lowered until the lower foot is on the floor. */
    public Posture grounded(Posture posture) {
        return posture.shifted(0, soleHeight(Posture.STANDING) - soleHeight(posture), 0);
    }

    private double soleHeight(Posture posture) {
        Frames frames = frames(posture);
        double left = lowest(Segment.LEFT_FOOT, frames), right = lowest(Segment.RIGHT_FOOT, frames);
        double shared = Math.max(0, 1 - Math.abs(left - right) / SHARED_WEIGHT);
        return Math.min(left, right) - SHARED_WEIGHT * shared * shared / 4;
    }

    private double lowest(Segment segment, Frames frames) {
        double lowest = frames.carry(segment, skin.pivot(segment)).y;
        for (Vector3dc point : soles.getOrDefault(segment, List.of())) {
            lowest = Math.min(lowest, frames.carry(segment, point).y);
        }
        return lowest;
    }

    /** The segment that a point near the standing body would move with. */
    public Segment nearest(Vector3dc point) {
        double[] x = avatar.mesh().positions();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int vertex = 0; vertex < x.length / 3; vertex++) {
            double distance = point.distanceSquared(x[3 * vertex], x[3 * vertex + 1], x[3 * vertex + 2]);
            if (distance < least) {
                least = distance;
                nearest = vertex;
            }
        }
        return skin.owner(nearest);
    }

    Shaft shaft(Segment segment) {
        return shafts.get(segment.index());
    }
}
