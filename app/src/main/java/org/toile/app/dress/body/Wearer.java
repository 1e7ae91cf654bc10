package org.toile.app.dress.body;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Limb;
import org.toile.avatars.Side;
import org.toile.sim.view.ViewLine;

/** An avatar as dressing sees it. */
public record Wearer(Avatar avatar) {
    /** Lengths in dressing are given for an adult of this height, m. */
    private static final double ADULT = 1.72;

    public Landmarks marks() {
        return avatar.landmarks();
    }

    public Limb spineLimb() {
        return avatar.skeleton().spine();
    }

    public Limb armLimb(Side side) {
        return side.arm(avatar.skeleton());
    }

    public Limb legLimb(Side side) {
        return side.leg(avatar.skeleton());
    }

    public boolean hasLegs() {
        return !legLimb(Side.LEFT).isMissing() && !legLimb(Side.RIGHT).isMissing();
    }

    public Polyline spine() {
        return new Polyline(spineLimb().joints());
    }

    public Polyline leg(Side side) {
        return new Polyline(legLimb(side).joints());
    }

    public Vector3dc shoulder(Side side) {
        return Joint.SHOULDER.on(armLimb(side));
    }

    /** How far a shoulder joint is from the middle, m. */
    public double shoulderReach(Side side) {
        return side.sign * (shoulder(side).x() - middle());
    }

    public List<ViewLine> bones() {
        return Stream.of(spineLimb(), armLimb(Side.LEFT), armLimb(Side.RIGHT), legLimb(Side.LEFT), legLimb(Side.RIGHT))
                .filter(limb -> !limb.isMissing())
                .flatMap(limb -> Bone.of(limb).stream())
                .map(bone -> new ViewLine(bone.from(), bone.to()))
                .toList();
    }

    /** The x of the plane between left and right. */
    public double middle() {
        return (Joint.HIP.on(legLimb(Side.LEFT)).x()
                        + Joint.HIP.on(legLimb(Side.RIGHT)).x())
                / 2;
    }

    public double ankleHeight() {
        return Math.max(
                Joint.ANKLE.on(legLimb(Side.LEFT)).y(),
                Joint.ANKLE.on(legLimb(Side.RIGHT)).y());
    }

    /** The body's height over an adult's. */
    public double scale() {
        return marks().height() / ADULT;
    }
}
