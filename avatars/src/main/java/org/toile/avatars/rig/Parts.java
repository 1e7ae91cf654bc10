package org.toile.avatars.rig;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.Side;

/** Tells which segment each point of the skin belongs to, by planes through the joints. */
final class Parts {
    /** How far the armhole's plane leans from upright towards lying square across the arm. */
    private static final double ARMHOLE_LEAN = 0.25;

    /** The thigh's plane slopes down this much towards the back, so that the seat stays with the pelvis. */
    private static final double SEAT_SLOPE = 0.3;

    private final List<Shaft> shafts;
    private final double crotch;

    Parts(Avatar avatar, List<Shaft> shafts) {
        this.shafts = shafts;
        crotch = avatar.landmarks().crotch();
    }

    Segment at(Vector3dc point, Vector3dc normal) {
        Side side = point.x() > shaft(Segment.PELVIS).from().x() ? Side.LEFT : Side.RIGHT;
        Segment body = isBelowGroin(point, side)
                ? along(Segment.leg(nearerLeg(point, normal)), point)
                : along(List.of(Segment.PELVIS, Segment.SPINE, Segment.CHEST, Segment.HEAD), point);
        if (body == Segment.HEAD && shaft(body).gap(point) > gap(Segment.arm(side), point)) {
            body = Segment.CHEST;
        }
        Segment arm = along(Segment.arm(side), point);
        return isOnArm(arm, side, point, normal)
                        && gap(Segment.arm(side), point) < shaft(body).gap(point)
                ? arm
                : body;
    }

    private boolean isOnArm(Segment segment, Side side, Vector3dc point, Vector3dc normal) {
        List<Segment> arm = Segment.arm(side);
        Shaft upper = shaft(arm.get(0));
        Vector3d outward = upper.direction().mul(ARMHOLE_LEAN).add(side.sign, 0, 0);
        if (segment == arm.get(0) && outward.dot(point) < outward.dot(upper.from())) {
            return false;
        }
        // The flank is as near to the bone as the arm's own skin, but faces it. Fingers face every way.
        return segment == arm.get(2) || !faces(shaft(segment), point, normal);
    }

    private static boolean faces(Shaft shaft, Vector3dc point, Vector3dc normal) {
        return shaft.foot(point).sub(point).dot(normal) > 0;
    }

    /** The groin runs from the crotch up through the hip joint. */
    private boolean isBelowGroin(Vector3dc point, Side side) {
        Vector3dc hip = shaft(Segment.leg(side).get(0)).from();
        double middle = shaft(Segment.PELVIS).from().x();
        double out = Math.min(1.3, (point.x() - middle) / (hip.x() - middle));
        return point.y() < crotch + out * (hip.y() - crotch) + SEAT_SLOPE * (point.z() - hip.z()) * Math.min(1, out);
    }

    private Side nearerLeg(Vector3dc point, Vector3dc normal) {
        double left = gap(Segment.leg(Side.LEFT), point), right = gap(Segment.leg(Side.RIGHT), point);
        // Where the legs touch, each faces the other.
        double lean = shaft(Segment.LEFT_SHIN).toRadius() * normal.x();
        return left + lean < right ? Side.LEFT : Side.RIGHT;
    }

    private double gap(List<Segment> limb, Vector3dc point) {
        double least = Double.POSITIVE_INFINITY;
        for (Segment segment : limb) {
            least = Math.min(least, shaft(segment).gap(point));
        }
        return least;
    }

    /** The last of a chain whose joint the point is beyond. */
    private Segment along(List<Segment> chain, Vector3dc point) {
        Segment found = chain.get(0);
        for (Segment next : chain.subList(1, chain.size())) {
            boolean foot = next == Segment.LEFT_FOOT || next == Segment.RIGHT_FOOT;
            Vector3d across =
                    shaft(found).direction().fma(foot ? 0.3 : 1, shaft(next).direction());
            if (across.dot(point) < across.dot(shaft(next).from())) {
                break;
            }
            found = next;
        }
        return found;
    }

    private Shaft shaft(Segment segment) {
        return shafts.get(segment.index());
    }
}
