package org.toile.app.dress.body;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.Obstacle;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** The wearer as an obstacle. It is prepared in the background while the patterns are meshed and read. */
public final class Body {
    /** Cloth goes over a gap narrower than this, as between a neck and a collar or hair, m. */
    private static final double BRIDGE = 0.02;

    private static final double STRIDE = 0.004;

    /** The fingers and the thumb are within this share of the hand's length from its tip. */
    private static final double HAND = 0.85;

    /** A chin stands this far in front of the throat at least, m. */
    private static final double CHIN = 0.015;

    public final Wearer wearer;
    private final Solid solid;
    private @Nullable DressForms forms;

    public Body(Wearer wearer) {
        this.wearer = wearer;
        solid = Solid.of(wearer);
    }

    /** Makes the next body of this wearer ready sooner. */
    public static void prepare(Wearer wearer) {
        Solid.of(wearer);
    }

    public DistanceField field() {
        return solid.field();
    }

    public DressForms forms() {
        if (forms == null) {
            forms = new DressForms(wearer);
        }
        return forms;
    }

    public Optional<RestingHand> restingHand(Side side) {
        return RestingHand.of(this, side);
    }

    /**
     * Unless {@code exact}, the field with the triangles of the hands alone: coarse cloth cannot follow the skin, but
     * would let fingers slip between its vertices.
     */
    public Obstacle obstacle(boolean exact) {
        return new Obstacle(
                exact ? solid.skin() : hands(), field(), wearer.marks().floor(), wearer.bones());
    }

    private @Nullable IndexedMesh hands() {
        TriangleMesh mesh = wearer.avatar().mesh();
        int[] corners = IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> isOnHand(Vertices.get(mesh.positions(), mesh.triangles()[3 * triangle])))
                .flatMap(triangle -> Arrays.stream(mesh.triangles(), 3 * triangle, 3 * triangle + 3))
                .toArray();
        return corners.length == 0 ? null : new IndexedMesh(Meshes.compacted(mesh.positions(), corners));
    }

    private boolean isOnHand(Vector3dc point) {
        Limb arm = wearer.armLimb(point.x() > wearer.middle() ? Side.LEFT : Side.RIGHT);
        double length = Joint.WRIST.on(arm).distance(Joint.FINGERTIPS.on(arm));
        return !arm.isMissing() && point.distance(Joint.FINGERTIPS.on(arm)) < HAND * length;
    }

    /** The height under which cloth passes in front of the neck; infinite if there is no chin. */
    public double underChin() {
        Vector3d forward = new Vector3d(0, 0, 1);
        double throat = Double.POSITIVE_INFINITY;
        for (double y = wearer.marks().armpit();
                y < Joint.HEAD.on(wearer.spineLimb()).y();
                y += STRIDE) {
            Vector3d spine = wearer.spine().atHeight(y);
            double front = spine.z + skinAlong(spine, forward, wearer.marks().bustGirth() / 2);
            if (front > throat + CHIN * wearer.scale()) {
                return y - 3 * STRIDE;
            }
            throat = Math.min(throat, front);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** How far it is from a point inside to the outermost skin in a unit direction, up to a limit, m. */
    public double skinAlong(Vector3dc from, Vector3dc way, double limit) {
        DistanceField distances = field();
        double skinAt = 0;
        for (double reach = 0; reach < limit && reach < skinAt + BRIDGE; ) {
            double gap = distances.signedDistance(
                    from.x() + reach * way.x(), from.y() + reach * way.y(), from.z() + reach * way.z());
            if (gap < STRIDE / 2) {
                skinAt = reach - gap;
            }
            reach += Math.max(STRIDE, -gap);
        }
        return Scalars.clamp(skinAt, 0, limit);
    }
}
