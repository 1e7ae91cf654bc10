package org.toile.avatars.shape;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.mesh.Meshes;
import org.toile.sim.geometry.TriangleMesh;

/** Follows an arm from its fingertips to the trunk, in slices across the line from shoulder to hand. */
final class Arms {
    private static final int SLICES = 50;

    /** @param share how far from the fingertips to the shoulder */
    private record Ring(double share, Vector3d centre, double girth, Section section, double level) {}

    private Arms() {}

    /** Shoulder, elbow, wrist and end of the hand; side is +1 for the left arm and -1 for the right. */
    static List<Vector3d> joints(TriangleMesh mesh, Trunk trunk, double neckBase, int side) {
        double shoulderX = side > 0 ? trunk.chest.maxU : trunk.chest.minU;
        Vector3d guess = new Vector3d(shoulderX, 0.55 * trunk.armpit + 0.45 * neckBase, trunk.chest.v);
        double torso = neckBase - trunk.crotch;
        Vector3d tip = outermost(mesh, side, trunk.crotch - 0.3 * torso);
        double length = tip.distance(guess);
        if (length < 0.4 * torso) {
            throw Anatomy.notABody("found no arms held away from the trunk");
        }
        Vector3d inward = new Vector3d(guess).sub(tip).normalize();
        Slicer slicer = new Slicer(mesh, inward);
        List<Ring> rings = rings(slicer, tip, tip.dot(inward), length);
        if (rings.size() < SLICES / 2) {
            throw Anatomy.notABody("could not follow its " + (side > 0 ? "left" : "right") + " arm");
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
