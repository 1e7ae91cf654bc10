package org.toile.avatars.rig;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3i;
import org.toile.avatars.AvatarException;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** A round-edged block under a sitting body. It slides in from behind, which sweeps a skirt under as a hand would. */
final class Seat {
    /** For a body 1.72 m tall, m: how far the flesh flattens, and the block's sizes. */
    private static final double SINKING = 0.015;

    private static final double ROUNDING = 0.03;
    private static final double BEHIND = 0.06;
    private static final double BESIDE = 0.02;

    /** It waits this far behind the body, m. */
    private static final double WAITING = 0.3;

    /** It reaches this share of the way from the hips to the knees. */
    private static final double UNDER_THIGHS = 0.5;

    /** Squares along each edge of each face. */
    private static final int SQUARES = 14;

    private final Rig rig;
    private final Matrix4dc facing;
    private final Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
    private final Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
    private final double size;
    private final double skinLevel;
    private final TriangleMesh block;

    /** Its top stays {@code gap} below the skin. */
    Seat(Rig rig, Posture sitting, double gap) {
        this.rig = rig;
        size = rig.avatar().landmarks().height() / 1.72;
        Frames frames = rig.frames(sitting);
        Vector3d across = sitting.turn(Segment.PELVIS).transform(new Vector3d(1, 0, 0));
        facing = new Matrix4d().rotationY(Math.atan2(-across.z, across.x));
        double hips = seen(frames.carry(Segment.PELVIS, rig.skin().pivot(Segment.PELVIS))).z;
        double knees = Stream.of(Segment.LEFT_SHIN, Segment.RIGHT_SHIN)
                .mapToDouble(shin -> seen(frames.carry(shin, rig.skin().pivot(shin))).z)
                .min()
                .orElseThrow();
        double front = hips + UNDER_THIGHS * (knees - hips);
        double[] x = rig.skinned(frames);
        for (int vertex = 0; vertex < x.length / 3; vertex++) {
            Vector3d point = seen(Vertices.get(x, vertex));
            if (bears(vertex) && point.z < front) {
                low.min(point);
                high.max(point);
            }
        }
        skinLevel = low.y + SINKING * size;
        high.set(high.x + BESIDE * size, skinLevel - gap, front);
        low.set(low.x - BESIDE * size, rig.avatar().landmarks().floor(), low.z - BEHIND * size);
        if (knees - hips < 0.25 * size || high.y - low.y < 4 * ROUNDING * size) {
            throw new AvatarException(
                    "no seat fits under this pose: both thighs must be raised, and the feet below them");
        }
        block = block();
    }

    private Vector3d seen(Vector3d point) {
        return point.mulTransposeDirection(facing);
    }

    private boolean bears(int vertex) {
        Segment owner = rig.skin().owner(vertex);
        return owner == Segment.PELVIS || owner == Segment.LEFT_THIGH || owner == Segment.RIGHT_THIGH;
    }

    /** Flattens the flesh that will lie on it, by a share from 0 to 1. */
    void flatten(double[] x, double share) {
        double soft = SINKING * size;
        for (int vertex = 0; vertex < rig.avatar().mesh().vertexCount(); vertex++) {
            double under = skinLevel + soft - x[3 * vertex + 1];
            if (under > 0 && bears(vertex)) {
                double over = Surface.eased(1 + (high.z - seen(Vertices.get(x, vertex)).z) / (3 * ROUNDING * size));
                x[3 * vertex + 1] += share * over * (under - soft * Math.tanh(under / soft));
            }
        }
    }

    /** The block once it has come a share of its way. */
    TriangleMesh at(double share) {
        double back = (1 - share) * (high.z - low.z + WAITING * size);
        return Meshes.transformed(block, new Matrix4d(facing).translate(0, 0, -back));
    }

    private TriangleMesh block() {
        Map<Vector3i, Integer> numbers = new LinkedHashMap<>();
        IntList corners = new IntList();
        for (int face = 0; face < 6; face++) {
            int axis = face / 2, u = (axis + 1 + face % 2) % 3, v = (axis + 2 - face % 2) % 3;
            for (int square = 0; square < SQUARES * SQUARES; square++) {
                for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
                    Vector3i node = new Vector3i()
                            .setComponent(axis, face % 2 == 0 ? SQUARES : 0)
                            .setComponent(u, square % SQUARES + corner % 2)
                            .setComponent(v, square / SQUARES + corner / 2);
                    numbers.putIfAbsent(node, numbers.size());
                    corners.add(Objects.requireNonNull(numbers.get(node)));
                }
            }
        }
        double[] positions = new double[3 * numbers.size()];
        numbers.forEach((node, number) -> Vertices.add(positions, number, 1, rounded(node)));
        return new TriangleMesh(positions, corners.toArray());
    }

    /** The two outer squares at each end go round the edge. */
    private Vector3d rounded(Vector3i node) {
        double radius = ROUNDING * size;
        Vector3d core = new Vector3d(), out = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            double inner = Scalars.clamp(node.get(axis), 2, SQUARES - 2);
            double span = high.get(axis) - low.get(axis) - 2 * radius;
            core.setComponent(axis, low.get(axis) + radius + span * (inner - 2) / (SQUARES - 4));
            out.setComponent(axis, node.get(axis) - inner);
        }
        return core.fma(radius, out.normalize());
    }
}
