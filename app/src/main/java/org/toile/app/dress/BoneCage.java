package org.toile.app.dress;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.Wear.Tube;
import org.toile.avatars.Limb;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;

/**
 * A body of capsules that grows from the skeleton inside the sewn garment. Cloth is pushed straight out from each bone,
 * so it ends up on the side of the limb where it began, which the real skin could not promise.
 */
final class BoneCage {
    private static final double STIFFNESS = 6;
    /** N/m. Stands in for friction, without which a tight garment would ride up to where the body is narrowest. */
    private static final double GRIP = 0.3;
    /** Vertices this far outside a capsule may reach it within a step, m. */
    private static final double FORESIGHT = 0.03;

    /** A capsule swells to the skin, but to no more than this many times its own radius. */
    private static final double SWELL = 1.7;

    /** A garment is tucked in from this far above the waistband of one that is worn over it, m. */
    private static final double TUCK = 0.04;

    private record Capsule(Vector3dc from, Vector3dc to, double fromRadius, double toRadius) {}

    private final double[] x;
    private final DistanceField skin;
    private final double middle;
    private final double growth;
    private final double firmness;
    private final List<Tie> ties = new ArrayList<>();

    private BoneCage(double[] x, DistanceField skin, double middle, double growth) {
        this.middle = middle;
        this.x = x;
        this.skin = skin;
        this.growth = Math.min(1, growth);
        firmness = Math.pow(Math.max(1, growth), 5);
    }

    /** Ties that keep the cloth outside the cage, which has the given share of its full size. Beyond 1 it hardens instead. */
    static List<Tie> ties(List<Wear> wears, Wearer wearer, DistanceField skin, double[] positions, double growth) {
        BoneCage cage = new BoneCage(positions, skin, wearer.middle(), growth);
        for (Wear wear : wears) {
            List<Capsule> trunk = trunk(wear, wearer, cage.growth);
            // Outer layers start further out.
            double allowance = 0.004 + 0.012 * wear.garment();
            double tuckedBelow = wears.stream()
                    .filter(outer -> outer.garment() > wear.garment())
                    .map(Wear::band)
                    .filter(Objects::nonNull)
                    .mapToDouble(band -> band.level() + TUCK)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            for (int vertex : wear.vertices()) {
                // A trouser leg meets its own leg alone, which may press on the other.
                Tube leg = wear.legs().stream()
                        .filter(tube -> tube.distance()[vertex] < tube.length())
                        .findAny()
                        .orElse(null);
                boolean tucked = positions[3 * vertex + 1] < tuckedBelow
                        && wear.arms().stream().noneMatch(arm -> arm.distance()[vertex] < arm.length());
                cage.place(
                        vertex,
                        leg == null ? trunk : capsules(wearer.legLimb(leg.side()), 4),
                        allowance,
                        leg != null,
                        tucked);
            }
            for (Tube sleeve : wear.arms()) {
                List<Capsule> arm = capsules(wearer.armLimb(sleeve.side()), 3);
                for (int vertex : wear.vertices()) {
                    if (sleeve.distance()[vertex] < sleeve.length() + 0.15) {
                        cage.place(vertex, arm, allowance, false, false);
                    }
                }
            }
        }
        return cage.ties;
    }

    private static List<Capsule> trunk(Wear wear, Wearer wearer, double growth) {
        Limb spine = wearer.avatar().skeleton().spine();
        List<Capsule> trunk = capsules(spine, 6);
        for (int side : Wearer.SIDES) {
            Limb leg = wearer.legLimb(side);
            if (wear.legs().isEmpty()) {
                // The legs start together, so that even a narrow skirt is round both.
                List<Vector3dc> joints = new ArrayList<>();
                leg.joints()
                        .forEach(joint -> joints.add(new Vector3d(joint)
                                .setComponent(0, wearer.middle() + growth * (joint.x() - wearer.middle()))));
                leg = new Limb(joints, leg.radii());
            }
            trunk.addAll(capsules(leg, 4));
            if (wear.arm(side).isPresent()) {
                Vector3dc shoulder = wearer.shoulder(side);
                double radius = wearer.armLimb(side).radii().get(0);
                trunk.add(new Capsule(wearer.spine().atHeight(shoulder.y()), shoulder, radius * 1.3, radius));
            }
        }
        return trunk;
    }

    private static List<Capsule> capsules(Limb limb, int joints) {
        List<Capsule> capsules = new ArrayList<>();
        for (int i = 0; i + 1 < joints; i++) {
            capsules.add(new Capsule(
                    limb.joints().get(i),
                    limb.joints().get(i + 1),
                    limb.radii().get(i),
                    limb.radii().get(i + 1)));
        }
        return capsules;
    }

    /**
     * Adds a plane for the capsule that the vertex is deepest in.
     *
     * @param ownSide whether to stop short of the body's middle
     * @param tucked whether to hold the vertex against the capsule too
     */
    private void place(int vertex, List<Capsule> capsules, double allowance, boolean ownSide, boolean tucked) {
        Vector3d point = Vertices.get(x, vertex);
        Vector3d span = new Vector3d();
        Vector3d offset = new Vector3d();
        Vector3d normal = new Vector3d();
        double least = Double.POSITIVE_INFINITY;
        double size = 0;
        for (Capsule capsule : capsules) {
            capsule.to.sub(capsule.from, span);
            double along =
                    Scalars.clamp(point.sub(capsule.from, offset).dot(span) / (span.lengthSquared() + 1e-12), 0, 1);
            offset.fma(-along, span);
            double radius = capsule.fromRadius + along * (capsule.toRadius - capsule.fromRadius);
            double gap = offset.length() - growth * (radius + allowance);
            if (gap < least) {
                least = gap;
                normal.set(offset);
                size = radius;
            }
        }
        double distance = normal.length();
        if (tucked || distance < SWELL * size + FORESIGHT) {
            Vertices.unit(normal);
            Vector3d bone = point.fma(-distance, normal);
            double reach = growth * (skinAlong(bone, normal, size) + allowance);
            double toMiddle = (middle - bone.x) / normal.x;
            if (ownSide && toMiddle > 0) {
                reach = Math.min(reach, toMiddle - 0.003);
            }
            Vector3d surface = bone.fma(reach, normal);
            if (distance < reach + FORESIGHT) {
                ties.add(Tie.plane(vertex, surface, normal, STIFFNESS * firmness));
            }
            if (tucked && growth > 0.6) {
                ties.add(Tie.plane(vertex, surface, new Vector3d(normal).negate(), STIFFNESS));
            }
            if (distance < reach) {
                ties.add(Tie.pin(vertex, surface, GRIP * firmness));
            }
        }
    }

    /** How far from a bone the skin is in one direction. The limit stops the search from running down another limb. */
    private double skinAlong(Vector3dc bone, Vector3dc way, double radius) {
        double reach = radius;
        while (reach < SWELL * radius) {
            double depth = -skin.signedDistance(
                    bone.x() + reach * way.x(), bone.y() + reach * way.y(), bone.z() + reach * way.z());
            if (depth < 0.001) {
                return reach;
            }
            reach += depth;
        }
        return SWELL * radius;
    }
}
