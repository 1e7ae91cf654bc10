package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Follows an arm from its fingertips to the trunk, in slices across the line from shoulder to hand. An arm
 * whose hand is not its outermost point is left to {@link BentArm}.
 */
final class Arms {
    private static final int SLICES = 50;

    /** As shares of the trunk's length: a stump is shorter than the first, and an elbow may be as near as the second. */
    private static final double STUMP = 0.4;

    private static final double SHORT = 0.7;

    /** @param share how far from the fingertips to the shoulder */
    private record Ring(double share, Vector3d centre, double girth, Section section, double level) {}

    private Arms() {}

    /** Shoulder, elbow, wrist and end of the hand; side is +1 for the left arm and -1 for the right. */
    static Bones find(TriangleMesh mesh, Slicer level, Trunk trunk, double neckBase, int side) {
        double shoulderX = side > 0 ? trunk.chest.maxU : trunk.chest.minU;
        Vector3d guess = new Vector3d(shoulderX, 0.55 * trunk.armpit + 0.45 * neckBase, trunk.chest.v);
        double torso = neckBase - trunk.crotch;
        Vector3d tip = outermost(mesh, side, trunk.crotch - (trunk.form == null ? 0.3 * torso : 0));
        List<Vector3d> straight = tip.distance(guess) < STUMP * torso ? null : straight(mesh, tip, guess);
        if (straight != null && tip.distance(guess) > SHORT * torso && isSound(straight, level)) {
            return Bones.whole(straight);
        }
        Vector3d start = inUpperArm(mesh, level, trunk, guess, side);
        List<Vector3d> bent = start == null
                ? null
                : BentArm.joints(DistanceField.of(mesh), guess, start, torso / Form.TORSO)
                        .orElse(null);
        if (bent != null) {
            trunk.leaveOut(bent.get(1), bent.get(2));
            return Bones.whole(bent);
        }
        boolean bare = trunk.armpit > neckBase - 0.35 * torso && isBare(level, trunk, torso, side);
        if (bare && outermost(mesh, side, trunk.armpit - 0.15 * torso).distance(guess) < STUMP * torso) {
            return missing(trunk, guess, torso, side);
        }
        if (straight != null && (bare || side * (tip.x - guess.x) > STUMP * torso)) {
            return Bones.whole(straight);
        }
        throw Refusals.limb(side, "arm lies against the body or is folded, with no room for a sleeve");
    }

    /** Whether nothing hangs beside the trunk, as a forearm would. */
    private static boolean isBare(Slicer level, Trunk trunk, double torso, int side) {
        return level.cut(trunk.crotch + 0.5 * torso).stream()
                .skip(1)
                .noneMatch(section -> side * (section.u - trunk.midX) > 0);
    }

    /** An arm in an A pose, of which the body has only the shoulder. */
    private static Bones missing(Trunk trunk, Vector3d guess, double torso, int side) {
        Section top = trunk.at(guess.y);
        double reach = Math.min(side * guess.x, side * (side > 0 ? top.maxU : top.minU) - 0.03 * torso);
        Vector3d shoulder = new Vector3d(side * reach, guess.y, guess.z);
        Section end = top.between(shoulder.x - 0.01 * torso, shoulder.x + 0.01 * torso);
        shoulder.z = (end.minV + end.maxV) / 2;
        Vector3d way = new Vector3d(side, -1, 0).normalize(torso);
        return new Bones(
                DoubleStream.of(0, 0.42, 0.8, 1.03)
                        .mapToObj(share -> new Vector3d(shoulder).fma(share, way))
                        .toList(),
                1);
    }

    /** The middle of a cut under the armpit or, if the arm is raised, of one beside the chest. */
    private static @Nullable Vector3d inUpperArm(
            TriangleMesh mesh, Slicer level, Trunk trunk, Vector3d shoulder, int side) {
        Slicer beside = new Slicer(mesh, new Vector3d(side, 0, 0));
        double y = trunk.armpit - 0.015 * trunk.height;
        double x = side * shoulder.x + 0.045 * trunk.height;
        return Stream.concat(
                        level.cut(y).stream().map(section -> level.middle(y, section)),
                        beside.cut(x).stream().map(section -> beside.middle(x, section)))
                .filter(point -> side * (point.x - shoulder.x) > 0 && point.distance(shoulder) < 0.14 * trunk.height)
                .findFirst()
                .orElse(null);
    }

    /** Whether the middles of the upper arm and the forearm are in the body. */
    private static boolean isSound(List<Vector3d> joints, Slicer level) {
        return IntStream.of(0, 1).allMatch(i -> {
            Vector3d middle = new Vector3d(joints.get(i)).lerp(joints.get(i + 1), 0.5);
            return level.cut(middle.y).stream().anyMatch(section -> section.contains(middle.x, middle.z));
        });
    }

    /** Null unless the arm can be followed from that tip. */
    private static @Nullable List<Vector3d> straight(TriangleMesh mesh, Vector3d tip, Vector3d guess) {
        Vector3d inward = new Vector3d(guess).sub(tip).normalize();
        Slicer slicer = new Slicer(mesh, inward);
        List<Ring> rings = rings(slicer, tip, tip.dot(inward), tip.distance(guess));
        if (rings.size() < SLICES / 2) {
            return null;
        }
        Ring wrist = rings.get(SLICES / 4);
        for (Ring ring : rings) {
            if (ring.share > 0.19 && ring.share < 0.36 && ring.girth < wrist.girth) {
                wrist = ring;
            }
        }
        Ring elbow = elbow(rings, wrist, guess);
        Ring hand = rings.get(1);
        return List.of(
                shoulder(rings, elbow, guess),
                slicer.middle(elbow.level, elbow.section),
                slicer.middle(wrist.level, wrist.section),
                slicer.middle(hand.level, hand.section));
    }

    private static Vector3d outermost(TriangleMesh mesh, int side, double above) {
        double[] p = mesh.positions();
        int best = -1;
        for (int i = 0; i < p.length; i += 3) {
            if (p[i + 1] > above && (best < 0 || side * p[i] > side * p[best])) {
                best = i;
            }
        }
        return Meshes.vertex(mesh, best / 3);
    }

    private static List<Ring> rings(Slicer slicer, Vector3d tip, double tipLevel, double length) {
        List<Ring> rings = new ArrayList<>();
        Vector3d previous = tip;
        for (int i = 1; i < SLICES; i++) {
            double share = (double) i / SLICES;
            Ring ring = ringNear(slicer, previous, 0.15 * length, tipLevel + share * length, share);
            if (ring == null || (share > 0.5 && ring.girth > 1.2 * rings.get(rings.size() - 1).girth)) {
                break;
            }
            rings.add(ring);
            previous = ring.centre;
        }
        return rings;
    }

    private static @Nullable Ring ringNear(Slicer slicer, Vector3d near, double reach, double level, double share) {
        for (Section section : slicer.cut(level)) {
            Vector3d centre = slicer.point(level, section.u, section.v);
            if (centre.distance(near) < reach) {
                return new Ring(share, centre, section.girth(), section, level);
            }
        }
        return null;
    }

    /** At the bend if there is one; a straight arm has its elbow a little nearer the wrist than the shoulder. */
    private static Ring elbow(List<Ring> rings, Ring wrist, Vector3d shoulder) {
        Vector3d chord = new Vector3d(shoulder).sub(wrist.centre);
        Ring best = wrist;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Ring ring : rings) {
            double offCentre = (ring.share - wrist.share) / (1 - wrist.share) - 0.47;
            double bend =
                    new Vector3d(ring.centre).sub(wrist.centre).cross(chord).length() / chord.lengthSquared();
            double score = bend - 3 * offCentre * offCentre;
            if (score > bestScore) {
                bestScore = score;
                best = ring;
            }
        }
        return best;
    }

    /** Where the upper arm's axis passes over the side of the chest, held near the first guess. */
    private static Vector3d shoulder(List<Ring> rings, Ring elbow, Vector3d guess) {
        Ring top = rings.get(rings.size() - 2);
        if (top.share < elbow.share + 0.07) {
            return guess;
        }
        Vector3d axis = new Vector3d(top.centre).sub(elbow.centre).normalize();
        Vector3d onAxis =
                new Vector3d(top.centre).fma(new Vector3d(guess).sub(top.centre).dot(axis), axis);
        return new Vector3d(guess).lerp(onAxis, Math.min(0.7, 0.1 * top.girth / onAxis.distance(guess)));
    }
}
