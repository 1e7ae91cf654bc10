package org.toile.avatars.io;

import de.javagl.jgltf.model.AnimationModel;
import de.javagl.jgltf.model.NodeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.AvatarException;
import org.toile.avatars.Axis;
import org.toile.avatars.Side;
import org.toile.avatars.rig.Clip;
import org.toile.avatars.rig.Posture;
import org.toile.avatars.rig.Segment;

/** One animation as the file's own skeleton performs it, seen in Toile's axes and measured in lengths of its leg. */
final class Take {
    /** Postures a second. The way between two is straight, so even a cut in the file is no jump. */
    private static final double RATE = 60;

    private static final double SHORTEST = 1e-3;
    private static final double LONGEST = 600;

    /** A skeleton that stands or faces within this angle of an axis is taken to do so exactly. */
    private static final double SNAP_ANGLE = Math.toRadians(20);

    /** No performer's hips move faster, in leg lengths a second. */
    private static final double FASTEST = 200;

    private final Humanoid body;
    private final Map<NodeModel, Map<String, Track>> tracks = new HashMap<>();
    private final double leg;
    private final Matrix3dc toToile;

    Take(Humanoid body, AnimationModel animation) {
        this.body = body;
        Set<NodeModel> moving = new HashSet<>();
        Segment.ALL.forEach(segment -> moving.addAll(Armature.lineage(body.leader(segment))));
        for (AnimationModel.Channel channel : animation.getChannels()) {
            if (moving.contains(channel.getNodeModel())) {
                tracks.computeIfAbsent(channel.getNodeModel(), node -> new HashMap<>())
                        .put(channel.getPath(), new Track(channel));
            }
        }
        if (tracks.isEmpty()) {
            throw new AvatarException("it moves none of the body's joints");
        }
        leg = bone(Segment.LEFT_THIGH, Segment.LEFT_SHIN).length()
                + bone(Segment.LEFT_SHIN, Segment.LEFT_FOOT).length();
        toToile = axes();
    }

    Clip clip(String name) {
        List<Track> all =
                tracks.values().stream().flatMap(own -> own.values().stream()).toList();
        double start = all.stream().mapToDouble(Track::start).min().orElseThrow();
        double length = all.stream().mapToDouble(Track::end).max().orElseThrow() - start;
        if (length < SHORTEST) {
            throw new AvatarException("it has no length: all its keys are at one time");
        }
        if (length > LONGEST) {
            throw new AvatarException("it is over the limit of " + (int) LONGEST + " seconds");
        }
        Map<Segment, Vector3dc> directions = directions();
        int steps = (int) Math.ceil(length * RATE - 1e-3);
        List<Posture> postures = new ArrayList<>();
        double floor = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= steps; step++) {
            double time = start + length * step / steps;
            Map<NodeModel, Matrix4dc> known = new HashMap<>();
            Function<NodeModel, Matrix4dc> world = node -> Armature.world(node, own -> local(own, time), known);
            Vector3d hips = travel(Segment.LEFT_THIGH, world).lerp(travel(Segment.RIGHT_THIGH, world), 0.5);
            postures.add(Posture.of(segment -> turn(segment, world), hips));
            if (!(hips.distance(postures.get(Math.max(0, step - 1)).shift()) < FASTEST / RATE)) {
                throw new AvatarException(
                        String.format(Locale.ROOT, "at %.2f s its hips leap further than a body can", time));
            }
            floor = Math.min(floor, Math.min(travel(Segment.LEFT_FOOT, world).y, travel(Segment.RIGHT_FOOT, world).y));
        }
        // It begins where the avatar stands, and its lowest step is on the floor, wherever the rest pose was left.
        Vector3d origin = new Vector3d(postures.get(0).shift()).setComponent(1, floor);
        postures.replaceAll(posture -> posture.shifted(-origin.x, -origin.y, -origin.z));
        return new Clip(name, length, postures, directions);
    }

    /** The rows are the skeleton's left, up and front at rest. */
    private Matrix3dc axes() {
        Vector3d up = snapped(body.position(Segment.HEAD).sub(body.between(Segment.LEFT_FOOT, Segment.RIGHT_FOOT)));
        Vector3d across = body.position(Segment.LEFT_THIGH).sub(body.position(Segment.RIGHT_THIGH));
        Vector3d front = snapped(across.cross(up)),
                left = up.cross(front, new Vector3d()).normalize();
        boolean mirrored = body.armature.rest(body.joint(Segment.PELVIS)).determinant3x3() < 0;
        Matrix3d axes = new Matrix3d(left, up, left.cross(up, front).mul(mirrored ? -1 : 1)).transpose();
        if (!axes.isFinite()) {
            throw new AvatarException("its skeleton has no height, or no width at the hips");
        }
        return axes;
    }

    private static Vector3d snapped(Vector3d direction) {
        direction.normalize();
        return Arrays.stream(Axis.values())
                .map(Axis::direction)
                .filter(axis -> axis.dot(direction) > Math.cos(SNAP_ANGLE))
                .findFirst()
                .orElse(direction);
    }

    private Map<Segment, Vector3dc> directions() {
        Map<Segment, Vector3dc> directions = new EnumMap<>(Segment.class);
        for (Side side : Side.values()) {
            for (List<Segment> limb : List.of(Segment.arm(side), Segment.leg(side))) {
                for (int i = 0; i < 2; i++) {
                    directions.put(
                            limb.get(i),
                            toToile.transform(bone(limb.get(i), limb.get(i + 1)).normalize()));
                }
            }
        }
        return directions;
    }

    private Vector3d bone(Segment from, Segment to) {
        Vector3d bone = body.position(to).sub(body.position(from));
        if (!(bone.length() > 0 && bone.isFinite())) {
            throw new AvatarException("its " + from.words() + " has no length");
        }
        return bone;
    }

    private Vector3d travel(Segment segment, Function<NodeModel, Matrix4dc> world) {
        Vector3d now = world.apply(body.joint(segment)).getTranslation(new Vector3d());
        return toToile.transform(now.sub(body.position(segment)).div(leg));
    }

    private Quaterniondc turn(Segment segment, Function<NodeModel, Matrix4dc> world) {
        NodeModel bone = body.leader(segment);
        Matrix3d rest = seen(body.armature.rest(bone)), now = seen(world.apply(bone));
        Quaterniond turn = now.mul(rest.transpose())
                .getUnnormalizedRotation(new Quaterniond())
                .normalize();
        if (!turn.isFinite()) {
            throw new AvatarException("it shrinks the " + segment.words() + " to nothing");
        }
        return turn;
    }

    /** A bone's own axes in Toile's, at unit length. */
    private Matrix3d seen(Matrix4dc world) {
        Vector3d scale = world.getScale(new Vector3d());
        return toToile.mul(world.get3x3(new Matrix3d()), new Matrix3d()).scale(1 / scale.x, 1 / scale.y, 1 / scale.z);
    }

    private Matrix4dc local(NodeModel node, double time) {
        if (!tracks.containsKey(node)) {
            return Armature.local(node);
        }
        return new Matrix4d()
                .translation(new Vector3d(part(node, "translation", time, node.getTranslation(), 0, 0, 0)))
                .rotate(Track.quaternion(part(node, "rotation", time, node.getRotation(), 0, 0, 0, 1)))
                .scale(new Vector3d(part(node, "scale", time, node.getScale(), 1, 1, 1)));
    }

    private double[] part(NodeModel node, String path, double time, float @Nullable [] rest, double... usual) {
        Track track = tracks.getOrDefault(node, Map.of()).get(path);
        if (track != null) {
            return track.at(time);
        }
        return rest == null
                ? usual
                : IntStream.range(0, rest.length).mapToDouble(i -> rest[i]).toArray();
    }
}
