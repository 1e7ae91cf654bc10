package org.toile.avatars.mannequin;

import static org.toile.avatars.mannequin.Proportions.HALF_GAP;
import static org.toile.avatars.mannequin.Proportions.mix;

import org.toile.avatars.Measure;

/** The parts of a mannequin, blended into one solid. */
final class Sculpture implements Solid {
    final Proportions body;
    final Head head;
    final Arm arm;
    final Leg leg;
    private final Torso torso;
    private final double hipSize;

    Sculpture(Proportions body) {
        this.body = body;
        head = new Head(body);
        arm = new Arm(body);
        leg = new Leg(body);
        torso = new Torso(body);
        hipSize = body.size(Measure.HIPS);
    }

    @Override
    public double distance(double x, double y, double z) {
        double distance = withoutArms(x, y, z);
        if (y < 0.6 * body.crotch) {
            return distance;
        }
        // The fillet is widest before and behind the shoulder and tight under it, which leaves the armpit open.
        double above = arm.above(Math.abs(x), y) / body.shoulderRadius;
        double fillet = (2.8 + 4.2 * Solid.ramp(-1.4, 0.1, above) - 3 * Solid.ramp(0, 1.2, above)) * body.scale;
        return Solid.blend(distance, arm.distance(Math.abs(x), y, z), fillet);
    }

    double withoutArms(double x, double y, double z) {
        double s = body.scale;
        if (y > body.bust) {
            double shoulders = Solid.blend(torso.distance(x, y, z), head.neck(x, y, z), 3.6 * s);
            return Solid.blend(shoulders, head.skull(x, y, z), 2.4 * s);
        }
        if (y < body.crotch - 16 * s) {
            return legs(x, y, z);
        }
        // Fading from two legs to one trunk, where a blend would swell, keeps the line of the hip fair.
        double trunkShare = Solid.ramp(body.crotch - 4 * s, mix(body.crotch, body.waist, 0.72), y);
        double distance = trunkShare == 1
                ? torso.distance(x, y, z)
                : trunkShare == 0 ? legs(x, y, z) : mix(legs(x, y, z), torso.distance(x, y, z), trunkShare);
        distance = Solid.blend(
                distance, seat(x, y, z), mix(4, 7, Solid.ramp(body.crotch, body.hips + 8 * s, y)) * hipSize);
        return -Solid.blend(-distance, inseam(x, y), 0.8);
    }

    /** The round-topped slot between the thighs, which no flesh may fill. */
    private double inseam(double x, double y) {
        double up = Math.max(0, y - body.crotch + HALF_GAP);
        return Math.sqrt(x * x + up * up) - 0.9 * HALF_GAP;
    }

    private double seat(double x, double y, double z) {
        double up = y - body.hips - 1.4 * body.scale;
        double side = Solid.mirror(x, 3.2 * hipSize) - 0.44 * body.hipWidth;
        return Solid.ellipsoid(
                side, up, z + 5 * hipSize - 0.1 * up, 0.44 * body.hipWidth, 10.5 * body.scale, 7.6 * hipSize);
    }

    private double legs(double x, double y, double z) {
        double s = body.scale;
        double above = Solid.ramp(body.crotch - s, body.crotch + 9 * s, y);
        double distance = leg.distance(Solid.mirror(x, 0.3 + 2.2 * hipSize * above), y, z);
        if (y < body.crotch - 10 * s) {
            return distance;
        }
        double rise = 13 * s;
        double pelvis =
                Solid.ellipsoid(x, y - body.crotch - 0.5 - rise, z + 1.2 * hipSize, 11 * hipSize, rise, 10.4 * hipSize);
        return Solid.blend(distance, pelvis, 1.6 + 2 * s * above);
    }
}
