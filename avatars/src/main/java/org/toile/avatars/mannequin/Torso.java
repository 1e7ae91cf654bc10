package org.toile.avatars.mannequin;

import static org.toile.avatars.mannequin.Proportions.mix;

import org.toile.avatars.Measure;

/** The trunk from the hips to the shoulder line, with its bust. */
final class Torso implements Solid {
    private final Proportions body;
    private final Loft trunk;
    private final Solid shoulder;
    private final Solid breast;
    private final double breastBlend;

    Torso(Proportions body) {
        this.body = body;
        trunk = trunk(body);
        double s = body.scale;
        double neck = body.size(Measure.NECK);
        shoulder = Solid.rod(new double[] {2 * neck, body.neckBase - 3.7 * neck, -2.8 * s, 4.2 * neck}, new double[] {
            body.shoulderX - 2 * s, body.shoulderY + 0.7 * s, body.shoulderZ, 0.8 * body.shoulderRadius
        });
        double bust = body.size(Measure.BUST);
        breast = breast(body, bust);
        breastBlend = body.pick(6, 4) * mix(bust, s, 0.45);
    }

    private static Loft trunk(Proportions body) {
        double s = body.scale;
        double hips = body.size(Measure.HIPS);
        double waist = body.size(Measure.WAIST);
        double bust = body.size(Measure.BUST);
        double yoke = mix(body.bustDepth / body.pick(10, 10.2), s, 0.25);
        double belly = 3 * Math.max(0, waist - 1.08 * Math.min(hips, bust));
        double waistWidth = 12.7 * waist - 0.3 * belly;
        double waistDepth = 8.9 * waist + 0.3 * belly;
        double bustWidth = body.bustWidth;
        double bustDepth = body.bustDepth;
        return new Loft.Sections()
                .add(body.crotch - 14 * s, 0, -0.4 * hips, 0.97 * body.hipWidth, 8.4 * hips)
                .add(body.hips, 0, -hips, body.hipWidth, 10.3 * hips)
                .add(
                        mix(body.hips, body.waist, 0.52),
                        0,
                        0.9 * belly,
                        mix(body.hipWidth, waistWidth, 0.43) + 0.3 * belly,
                        mix(10.4 * hips, waistDepth, 0.35) + 0.7 * belly)
                .add(body.waist, 0, 0.9 * s + belly, waistWidth, waistDepth)
                .add(
                        mix(body.waist, body.bust, 0.5),
                        0,
                        s + 0.75 * belly,
                        mix(waistWidth, bustWidth, 0.42),
                        mix(waistDepth, bustDepth, 0.48))
                .add(body.bust, 0, 0.3 * s + 0.2 * belly, bustWidth, bustDepth)
                .add(
                        mix(body.bust, body.neckBase, 0.45),
                        0,
                        -1.1 * s,
                        mix(1.03 * bustWidth, body.shoulderX - s, 0.5),
                        body.pick(9.1, 9.7) * yoke)
                .add(body.neckBase + 0.3 * s, 0, -3 * s, body.shoulderX - 2 * s, 6.2 * yoke)
                .loft(0.22, 4 * s, 14 * s);
    }

    /** A teardrop for a grown woman; a broad, flat muscle for a man or a child. */
    private static Solid breast(Proportions body, double bust) {
        double s = body.scale;
        double fullness = body.pick(Solid.ramp(120, 158, body.crown), 0);
        double size = mix(bust, s, 0.45);
        double apart = body.bustWidth / body.pick(14.2, 15.4);
        double front = body.bustDepth;
        Solid teardrop = Solid.rod(
                new double[] {7.4 * apart, body.bust + 9 * s, 0.85 * front - 6.7 * size, 3.4 * size},
                new double[] {7.3 * apart, body.bust + 0.2 * s, front - 3.5 * size, 6.1 * size});
        Solid muscle = (x, y, z) -> {
            double up = y - body.bust - 3 * s;
            double out = x - 6.6 * apart;
            return Solid.ellipsoid(
                    out, up, z - 0.54 * front + 0.22 * up + 0.18 * out, 8.2 * apart, 7.6 * s, 0.41 * front);
        };
        if (fullness == 0 || fullness == 1) {
            return fullness == 0 ? muscle : teardrop;
        }
        return (x, y, z) -> mix(muscle.distance(x, y, z), teardrop.distance(x, y, z), fullness);
    }

    @Override
    public double distance(double x, double y, double z) {
        double distance = trunk.distance(y, x, z) + spineGroove(x, y, z);
        if (y > body.bust - 3 * breastBlend - 6 * body.scale) {
            double side = Solid.mirror(x, 2.2 * body.scale);
            distance = Solid.blend(distance, breast.distance(side, y, z), breastBlend);
            distance = Solid.blend(distance, shoulder.distance(side, y, z), 4.5 * body.scale);
        }
        return distance;
    }

    private double spineGroove(double x, double y, double z) {
        double s = body.scale;
        if (z > 0 || Math.abs(x) > 7 * s) {
            return 0;
        }
        double across = Solid.ramp(7 * s, -s, Solid.mirror(x, s));
        double along = Solid.ramp(body.hips, body.waist + 4 * s, y) * Solid.ramp(body.neckBase, body.bust, y);
        return 0.55 * s * across * along * Solid.ramp(0, -4 * s, z);
    }
}
