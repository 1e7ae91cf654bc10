package org.toile.app.dress.puton;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.dress.body.Body;
import org.toile.app.dress.body.DressForm;
import org.toile.app.dress.body.Waistline;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Tables;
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
import org.toile.sim.geometry.Vertices;

/** Lays one garment's tubes round the forms of their limbs, and its straps on the shoulders. */
final class Wrapping {
    /** Sleeves and legs start no further than this from the skin, and fill out as they fall, m. */
    private static final double LIMB_STAND_OFF = 0.05;

    /** A shorter tube is left to follow the cloth round it, m. */
    private static final double SHORTEST = 0.015;

    /** Cloth starts this far below the armpit and the crotch, and above the ankle, m. */
    private static final double CLEARANCE = 0.015;

    /** From the shoulder to the underarm, cloth goes this much further than straight down, m. */
    private static final double OVER_CHEST = 0.03;

    /** Along the top of a sleeve, it goes this much further than the bone, m. */
    private static final double OVER_SHOULDER = 0.03;

    /** A tight cuff will not pass the forearm later, so its sleeve is pulled this many times its length. */
    private static final double TAUT = 1.12;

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
        double top = trunkTop();
        double crotch = wearer.marks().crotch() - clearance;
        if (!garment.legs().isEmpty()) {
            crotch = Math.min(crotch, top - rise());
        }
        wrapTrunk(trunk, top);
        for (TrouserLeg leg : garment.legs()) {
            wrapLeg(leg, crotch);
        }
        for (Shoulder shoulder : garment.shoulders()) {
            wrapSleeve(shoulder);
            goals.fix(shoulder.strap(), strapGoal(shoulder));
        }
    }

    /** From the trunk's upper end straight down to the crotch, m. */
    private double rise() {
        return garment.trunkLevel() - wardrobe.layout().y(garment.legs().get(0).crotch());
    }

    private double trunkTop() {
        Landmarks marks = wearer.marks();
        double underArm = marks.armpit() - clearance;
        return switch (garment.hanger()) {
            case NECK, NOTHING -> marks.neckBase();
            case CHEST -> underArm - clearance;
            case WAIST -> {
                double level = Waistline.of(Objects.requireNonNull(garment.top()).length(), body).worn();
                yield garment.legs().isEmpty() ? level : Math.min(level, marks.crotch() - clearance + rise());
            }
            case SHOULDERS -> garment.shoulders().stream()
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
        DressForm form = garment.hanger() == Hanger.NECK ? body.forms().whole() : body.forms().trunk();
        double start = form.distanceToHeight(top);
        double lowest = form.distanceToHeight(wearer.ankleHeight() + clearance);
        double end = Math.min(start + tube.length(), lowest);
        double covered = form.distanceToHeight(plies.coveredDownTo(garment));
        lay(
                tube,
                unroll(tube, form, start),
                form,
                new double[] {0, tube.length()},
                new double[] {start, end},
                distance -> distance < covered ? 0 : Double.POSITIVE_INFINITY);
    }

    private void wrapLeg(TrouserLeg leg, double crotch) {
        Tube tube = leg.tube();
        DressForm form = body.forms().leg(leg.side());
        double start = form.distanceToHeight(crotch);
        double end = Math.min(start + tube.length(), form.distanceToHeight(wearer.ankleHeight() + clearance));
        double covered = form.distanceToHeight(plies.coveredDownTo(garment));
        lay(
                tube,
                unroll(tube, form, start),
                form,
                new double[] {0, tube.length()},
                new double[] {start, end},
                distance -> distance < covered ? 0 : LIMB_STAND_OFF);
        goals.fix(leg.crotch(), wearer.leg(leg.side()).atHeight(crotch).setComponent(0, wearer.middle()));
    }

    private void wrapSleeve(Shoulder shoulder) {
        Tube tube = shoulder.sleeve();
        if (tube.length() < SHORTEST) {
            return;
        }
        Side side = shoulder.side();
        DressForm form = body.forms().arm(side);
        double beyondJoint = shoulder.reach()
                - side.sign * (wearer.shoulder(side).x() - strapGoal(shoulder).x)
                - OVER_SHOULDER * wearer.scale();
        double wrist = form.distanceTo(Joint.WRIST.on(wearer.armLimb(side)));
        double start = Scalars.clamp(
                beyondJoint - form.leadFrom(wearer.shoulder(side)) - tube.length(), clearance / 2, wrist / 2);
        Unrolling cloth = unroll(tube, form, start);
        double cuff = narrowest(cloth, tube.length());
        boolean tight = cloth.girth(cuff) < form.girth(start + cuff);
        double cuffAt = Math.min(start + (tight ? TAUT : 1) * cuff, wrist - clearance / 2);
        double end = Math.min(cuffAt + tube.length() - cuff, wrist + 2 * clearance);
        double most = plies.isCovered(garment, side) ? 0 : LIMB_STAND_OFF;
        lay(tube, cloth, form, new double[] {0, cuff, tube.length()}, new double[] {start, cuffAt, end}, distance -> most);
    }

    /** The depth of the narrowest ring in a tube's lower half; of several, the lowest. */
    private static double narrowest(Unrolling cloth, double length) {
        double found = length;
        for (double depth = length; depth > length / 2; depth -= SHORTEST / 2) {
            found = cloth.girth(depth) < 0.97 * cloth.girth(found) ? depth : found;
        }
        return found;
    }

    private Unrolling unroll(Tube tube, DressForm form, double start) {
        Unrolling cloth = new Unrolling(wardrobe.shell(), tube, form.girth(start));
        cloth.face(wardrobe.layout().normals(), form.front, form.across);
        return cloth;
    }

    /**
     * Puts the cloth at the given depths so far down the form, and the rest evenly between.
     *
     * @param most the greatest stand-off, by distance down the form
     */
    private void lay(
            Tube tube, Unrolling cloth, DressForm form, double[] depths, double[] distances, DoubleUnaryOperator most) {
        if (tube.length() < SHORTEST) {
            return;
        }
        double least = plies.standOff(garment);
        DressForm.Cover cover = form.cover(
                distance -> {
                    double depth = Tables.at(depths, Tables.placeOf(distances, distance));
                    double surplus = (cloth.girth(depth) - form.girth(distance)) / (2 * Math.PI);
                    return Math.min(surplus, most.applyAsDouble(distance));
                },
                least);
        DressForm.Cover skin = form.cover(distance -> 0, least);
        for (int vertex : cloth.vertices) {
            double distance = Tables.at(distances, Tables.placeOf(depths, tube.depth()[vertex]));
            double share = cloth.share(vertex);
            Vector3d along = skin.point(distance, share + 0.02).sub(skin.point(distance, share - 0.02));
            Vector3d outward = Vertices.unit(new Vector3d(form.axis).cross(along));
            goals.lay(vertex, cover.point(distance, share), skin.point(distance, share), outward);
        }
    }
}
