package org.toile.app.dress.puton;

import java.util.ArrayList;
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
 * Keeps the cloth between a garment's tubes, at the yoke and the seat, outside the body. It is pushed straight out from
 * the nearest bone, and so stays on the side of the limb where it began, which the nearest skin could not promise.
 */
final class Cage implements Hand {
    /** N/m in the first step, and how many times as much in each further one. */
    private static final double STIFFNESS = 6;

    private static final double HARDENING = 1.3;

    /** Vertices this far outside the skin may reach it within a step, m. */
    private static final double FORESIGHT = 0.03;

    /** In radii of a bone, how far off the skin is looked for: sideways, where another limb begins, and in depth. */
    private static final double SIDEWAYS = 1.8;

    private static final double IN_DEPTH = 3;

    /** No shoulder is thinner, though that of a jointed figure may seem so from within, m. */
    private static final double LEAST_SHOULDER = 0.04;

    private final Body body;
    private final int[] vertices;
    private final IntToDoubleFunction standOff;
    private final List<List<Bone>> limbs = new ArrayList<>();

    Cage(GarmentModel garment, Body body, int[] vertices, IntToDoubleFunction standOff) {
        this.body = body;
        this.vertices = vertices;
        this.standOff = standOff;
        Wearer wearer = body.wearer;
        List<Bone> trunk = new ArrayList<>(Bone.of(wearer.spineLimb()));
        limbs.add(trunk);
        for (Side side : Side.values()) {
            trunk.addAll(Bone.of(wearer.legLimb(side)));
            if (garment.shoulder(side).isPresent() || garment.hanger() == Hanger.NECK) {
                Limb arm = wearer.armLimb(side);
                Vector3dc joint = wearer.shoulder(side);
                double radius = Math.max(Joint.SHOULDER.radiusOn(arm), LEAST_SHOULDER * wearer.scale());
                trunk.add(new Bone(wearer.spine().atHeight(joint.y()), joint, 1.3 * radius, radius));
                limbs.add(List.of(new Bone(joint, Joint.ELBOW.on(arm), radius, Joint.ELBOW.radiusOn(arm))));
            }
        }
    }

    @Override
    public void hold(Grip grip) {
        double stiffness = STIFFNESS * Math.pow(HARDENING, grip.step());
        for (int vertex : vertices) {
            Vector3d point = grip.at(vertex);
            for (List<Bone> limb : limbs) {
                Bone bone = Bone.nearest(limb, point);
                Vector3d foot = bone.foot(point);
                Vector3d way = Vertices.unit(point.sub(foot, new Vector3d()));
                double limit = bone.radiusBy(point) * (SIDEWAYS + (IN_DEPTH - SIDEWAYS) * way.z * way.z);
                double distance = point.distance(foot);
                if (distance < limit + FORESIGHT) {
                    double reach = body.skinAlong(foot, way, limit) + standOff.applyAsDouble(vertex);
                    if (distance < reach + FORESIGHT) {
                        grip.ties().add(Tie.plane(vertex, foot.fma(reach, way), way, stiffness));
                    }
                }
            }
        }
    }
}
