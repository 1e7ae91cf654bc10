package org.toile.app.dress.puton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.Bone;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Hanger;
import org.toile.avatars.Joint;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Vertices;

/**
 * Brings the cloth between a garment's tubes, at the yoke and the seat, out of the body, and then keeps it at its
 * layer's distance. The nearest skin may be on the wrong side of a limb, so cloth comes out the way that it faces.
 */
final class Surfacing implements Hand {
    /** Cloth faces the front or the back if the cosine is more than this. */
    private static final double FACING = 0.6;

    /** The skin is looked for this far in depth, m, and this many of a bone's radii from it. */
    private static final double DEEPEST = 0.25;

    private static final double RADII = 2.2;

    /** No shoulder is thinner, though that of a jointed figure may seem so from within, m. */
    private static final double LEAST_SHOULDER = 0.04;

    /** Within this of the middle, m, cloth in front of the neck is brought this share of the way down under the chin. */
    private static final double FACE = 0.07;

    private static final double TUCKED = 0.9;

    /** N/m. */
    private static final double STIFFNESS = 30;

    private final Body body;
    private final int[] vertices;
    private final int[] hood;
    private final IntToDoubleFunction standOff;
    private final boolean covered;
    private final List<Bone> bones;

    Surfacing(GarmentModel garment, Body body, int[] vertices, Plies plies) {
        this.body = body;
        this.vertices = vertices;
        standOff = vertex -> plies.standOff(garment, vertex);
        covered = plies.isYokeCovered(garment);
        hood = garment.hood();
        Wearer wearer = body.wearer;
        bones = new ArrayList<>(Bone.of(wearer.spineLimb()));
        for (Side side : Side.values()) {
            bones.addAll(Bone.of(wearer.legLimb(side)));
            if (garment.shoulder(side).isPresent() || garment.hanger() == Hanger.NECK) {
                Limb arm = wearer.armLimb(side);
                Vector3dc joint = wearer.shoulder(side);
                double radius = Math.max(Joint.SHOULDER.radiusOn(arm), LEAST_SHOULDER * wearer.scale());
                bones.add(new Bone(wearer.spine().atHeight(joint.y()), joint, radius, radius));
                bones.add(new Bone(joint, Joint.ELBOW.on(arm), radius, Joint.ELBOW.radiusOn(arm)));
            }
        }
    }

    /** A hood, and cloth that faces neither front nor back, goes straight out from its bone. */
    void lift(double[] x, double[] normals) {
        Vector3dc neck = Joint.NECK_BASE.on(body.wearer.spineLimb());
        double chin = body.underChin();
        for (int vertex : vertices) {
            if (x[3 * vertex + 2] > neck.z() && Math.abs(x[3 * vertex] - neck.x()) < FACE * body.wearer.scale()) {
                x[3 * vertex + 1] -= TUCKED * Math.max(0, x[3 * vertex + 1] - chin);
            }
            Vector3d point = Vertices.get(x, vertex);
            double facing = normals[3 * vertex + 2];
            // A strap that was placed in front is behind for half its length.
            boolean astray = facing * (point.z - body.wearer.spine().atHeight(point.y).z) < 0;
            if (Math.abs(facing) > FACING && !astray && Arrays.binarySearch(hood, vertex) < 0) {
                Vector3d way = new Vector3d(0, 0, Math.signum(facing));
                double depth = body.skinAlong(point, way, DEEPEST);
                Vertices.add(x, vertex, depth > 0 ? depth + standOff.applyAsDouble(vertex) : 0, way);
            } else {
                moveToSkin(x, vertex);
            }
            if (isSnug(vertex)) {
                moveToSkin(x, vertex);
            }
        }
    }

    private boolean isSnug(int vertex) {
        return covered && Arrays.binarySearch(hood, vertex) < 0;
    }

    private void moveToSkin(double[] x, int vertex) {
        Vector3d point = Vertices.get(x, vertex);
        Bone bone = Bone.nearest(bones, point);
        Vector3d foot = bone.foot(point);
        Vector3d way = Vertices.unit(point.sub(foot, new Vector3d()));
        double limit = Math.max(RADII * bone.radiusBy(point), isSnug(vertex) ? point.distance(foot) : 0);
        double outward = body.skinAlong(foot, way, limit) + standOff.applyAsDouble(vertex) - point.distance(foot);
        Vertices.add(x, vertex, isSnug(vertex) ? outward : Math.max(0, outward), way);
    }

    @Override
    public void hold(Grip grip) {
        double[] gradient = new double[3];
        for (int vertex : vertices) {
            Vector3d point = grip.at(vertex);
            double gap = body.field().sample(point.x, point.y, point.z, gradient);
            Vector3d normal = Vertices.unit(new Vector3d(gradient));
            point.fma(standOff.applyAsDouble(vertex) - gap, normal);
            grip.ties().add(Tie.plane(vertex, point, normal, STIFFNESS));
            if (isSnug(vertex)) {
                grip.ties().add(Tie.plane(vertex, point, normal.negate(new Vector3d()), STIFFNESS));
            }
        }
    }
}
