package org.toile.app.dress.puton;

import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.DressForm;
import org.toile.app.dress.body.Waistline;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.model.GarmentModel;
import org.toile.app.dress.model.Hanger;
import org.toile.app.dress.model.Shoulder;
import org.toile.app.dress.model.TrouserLeg;
import org.toile.app.dress.model.Tube;
import org.toile.app.dress.model.Wardrobe;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.avatars.Side;
import org.toile.sim.geometry.Scalars;

/** Lays one garment's tubes round the forms of their limbs, and its straps on the shoulders. */
final class Wrapping {
    /** Sleeves and legs start no further than this from the skin, and fill out as they fall, m. */
    private static final double LIMB_STAND_OFF = 0.05;

    /** Cloth starts this far below the armpit and the crotch, and above the ankle, m. */
    private static final double CLEARANCE = 0.015;

    /** From the shoulder to the underarm, cloth goes this much further than straight down, m. */
    private static final double OVER_CHEST = 0.03;

    /** Along the top of a sleeve, it goes this much further than the bone, m. */
    private static final double OVER_SHOULDER = 0.03;

    /** A tight cuff will not pass an elbow or a knee later, so it is pulled on by up to this share of the way to it. */
    private static final double TAUT = 0.2;

    /** A strap is laid between these shares of the way from the middle to the shoulder joint. */
    private static final double STRAP_IN = 0.5;

    private static final double STRAP_OUT = 0.85;

    private final Wardrobe wardrobe;
    private final GarmentModel garment;
    private final Body body;
    private final Wearer wearer;
    private final Plies plies;
    private final Goals goals;
    private final double clearance;

    Wrapping(Wardrobe wardrobe, GarmentModel garment, Body body, Plies plies, Goals goals) {
        this.wardrobe = wardrobe;
        this.garment = garment;
        this.body = body;
        this.plies = plies;
        this.goals = goals;
        wearer = body.wearer;
        clearance = CLEARANCE * wearer.scale();
    }

    void wrap() {
        Tube trunk = garment.trunk();
        if (trunk == null) {
            return;
        }
        Hindrances.checkLegs(garment, body);
        double top = trunkTop();
        if (garment.hanger() == Hanger.WAIST) {
            top -= drawnDown(top);
        }
        wrapTrunk(trunk, top);
        for (TrouserLeg leg : garment.legs()) {
            wrapLeg(leg, top);
        }
        for (Shoulder shoulder : garment.shoulders()) {
            if (shoulder.sleeve().length() > 0) {
                wrapSleeve(shoulder);
            }
            goals.fix(shoulder.strap(), strapGoal(shoulder));
        }
    }

    /** From the trunk's upper end straight down to the crotch, m. */
    private double rise() {
        return garment.trunkLevel() - wardrobe.layout().y(garment.legs().get(0).crotch());
    }

    private double trunkTop() {
        Landmarks marks = wearer.marks();
        double underArm = marks.armpit() - clearance - plies.drop(garment);
        return switch (garment.hanger()) {
            case NECK, NOTHING -> marks.neckBase();
            case CHEST -> underArm - clearance;
            case WAIST -> {
                double level = Waistline.of(
                                Objects.requireNonNull(garment.top()).length(), body)
                        .worn();
                yield garment.legs().isEmpty() ? level : Math.min(level, marks.crotch() - clearance + rise());
            }
            case SHOULDERS ->
                plies.isYokeCovered(garment)
                        ? underArm
                        : garment.shoulders().stream()
                                .mapToDouble(shoulder -> strapGoal(shoulder).y
                                        - wardrobe.layout().y(shoulder.strap())
                                        + garment.trunkLevel()
                                        + OVER_CHEST * wearer.scale())
                                .reduce(underArm, Math::min);
        };
    }

    /** Over the bone, and between the neck and the tip of the shoulder however wide the neckline is. */
    private Vector3d strapGoal(Shoulder shoulder) {
        Side side = shoulder.side();
        double reach = wearer.shoulderReach(side);
        double out = Scalars.clamp(strapOut(shoulder), STRAP_IN * reach, STRAP_OUT * reach);
        Vector3dc joint = wearer.shoulder(side);
        Vector3dc neck = Joint.NECK_BASE.on(wearer.spineLimb());
        Vector3d goal = new Vector3d(
                wearer.middle() + side.sign * out, joint.y(), neck.z() + (joint.z() - neck.z()) * out / reach);
        double limit = wearer.marks().neckBase() - joint.y() + 2 * clearance;
        goal.y += body.skinAlong(goal, new Vector3d(0, 1, 0), limit) + plies.standOff(garment);
        return goal;
    }

    private double strapOut(Shoulder shoulder) {
        return shoulder.side().sign * (wardrobe.layout().x(shoulder.strap()) - garment.middle());
    }

    private void wrapTrunk(Tube tube, double top) {
        DressForm form = garment.hanger() == Hanger.NECK
                ? body.forms().whole()
                : body.forms().trunk();
        double covered = form.distanceToHeight(plies.coveredDownTo(garment));
        double legs = garment.legs().stream()
                .mapToDouble(leg -> leg.tube().length())
                .max()
                .orElse(0);
        double lowest = Hindrances.lowest(garment, body, top, top - tube.length() - legs);
        laying(tube, form)
                .from(form.distanceToHeight(top))
                .upTo(form.distanceToHeight(Math.max(lowest, wearer.ankleHeight()) + clearance))
                .lay(distance -> distance < covered ? 0 : Double.POSITIVE_INFINITY);
    }

    /** Tight cuffs draw trousers down, as far as their waist will go. */
    private double drawnDown(double top) {
        double pull = garment.legs().stream()
                .mapToDouble(leg -> layingOf(leg, top).pulled())
                .max()
                .orElse(0);
        double lowest = Waistline.of(Objects.requireNonNull(garment.top()).length(), body)
                .deepest();
        return Math.max(0, Math.min(pull, top - lowest));
    }

    private void wrapLeg(TrouserLeg leg, double top) {
        double covered = body.forms().leg(leg.side()).distanceToHeight(plies.coveredDownTo(garment));
        layingOf(leg, top).lay(distance -> distance < covered ? 0 : LIMB_STAND_OFF);
        goals.fix(leg.crotch(), wearer.leg(leg.side()).atHeight(crotch(top)).setComponent(0, wearer.middle()));
    }

    private double crotch(double top) {
        return Math.min(wearer.marks().crotch() - clearance - plies.drop(garment), top - rise());
    }

    private Laying layingOf(TrouserLeg leg, double top) {
        DressForm form = body.forms().leg(leg.side());
        double ankle = form.distanceToHeight(wearer.ankleHeight() + clearance);
        return laying(leg.tube(), form)
                .from(form.distanceToHeight(crotch(top)))
                .withCuff(TAUT * leg.tube().length(), ankle)
                .upTo(ankle);
    }

    private void wrapSleeve(Shoulder shoulder) {
        Side side = shoulder.side();
        DressForm form = body.forms().arm(side);
        double beyondJoint = shoulder.reach()
                - side.sign * (wearer.shoulder(side).x() - strapGoal(shoulder).x)
                - OVER_SHOULDER * wearer.scale();
        double underarm = beyondJoint
                - form.leadFrom(wearer.shoulder(side))
                - shoulder.sleeve().length();
        double wrist = form.distanceTo(Joint.WRIST.on(wearer.armLimb(side)));
        // However long it is, a sleeve keeps half its length above the wrist. A covered one is pushed up.
        double last =
                plies.isCovered(garment, side) ? 0 : wrist - shoulder.sleeve().length() / 2;
        double most = plies.isCovered(garment, side) ? 0 : LIMB_STAND_OFF;
        laying(shoulder.sleeve(), form)
                .from(Math.max(clearance / 2 + plies.drop(garment), Math.min(underarm, last)))
                .withCuff(TAUT * shoulder.reach(), wrist - clearance / 2)
                .upTo(wrist + 2 * clearance)
                .lay(distance -> most);
    }

    private Laying laying(Tube tube, DressForm form) {
        return new Laying(wardrobe, tube, form, plies.standOff(garment), goals);
    }
}
