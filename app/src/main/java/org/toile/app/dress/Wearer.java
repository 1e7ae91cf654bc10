package org.toile.app.dress;

import java.util.ArrayList;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.sim.view.ViewLine;

/** An avatar as dressing sees it. A side is +1 for the wearer's left, which is +X, and -1 for the right. */
record Wearer(Avatar avatar) {
    static final int[] SIDES = {1, -1};

    Landmarks marks() {
        return avatar.landmarks();
    }

    Limb armLimb(int side) {
        return side > 0 ? avatar.skeleton().leftArm() : avatar.skeleton().rightArm();
    }

    Limb legLimb(int side) {
        return side > 0 ? avatar.skeleton().leftLeg() : avatar.skeleton().rightLeg();
    }

    Polyline spine() {
        return new Polyline(avatar.skeleton().spine().joints());
    }

    Polyline arm(int side) {
        return new Polyline(armLimb(side).joints());
    }

    Polyline leg(int side) {
        return new Polyline(legLimb(side).joints());
    }

    Vector3dc shoulder(int side) {
        return armLimb(side).joints().get(0);
    }

    List<ViewLine> bones() {
        List<ViewLine> bones = new ArrayList<>();
        for (Polyline limb : List.of(spine(), arm(1), arm(-1), leg(1), leg(-1))) {
            for (int i = 1; i < limb.points().size(); i++) {
                bones.add(new ViewLine(limb.points().get(i - 1), limb.points().get(i)));
            }
        }
        return bones;
    }

    Vector3d nearestBone(Vector3dc point) {
        Vector3d nearest = new Vector3d(Double.MAX_VALUE);
        Vector3d found = new Vector3d();
        for (ViewLine bone : bones()) {
            Vector3dc a = bone.from();
            Vector3dc b = bone.to();
            Intersectiond.findClosestPointOnLineSegment(
                    a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), point.x(), point.y(), point.z(), found);
            if (found.distanceSquared(point) < nearest.distanceSquared(point)) {
                nearest.set(found);
            }
        }
        return nearest;
    }

    /** The x of the plane between left and right. */
    double middle() {
        return (legLimb(1).joints().get(0).x() + legLimb(-1).joints().get(0).x()) / 2;
    }

    double ankleHeight() {
        return Math.max(
                legLimb(1).joints().get(3).y(), legLimb(-1).joints().get(3).y());
    }

    /** The body's height over that of the adult for whom lengths in this package are given. */
    double scale() {
        return marks().height() / 1.72;
    }
}
