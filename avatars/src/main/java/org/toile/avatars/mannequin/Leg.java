package org.toile.avatars.mannequin;

import static org.toile.avatars.mannequin.Proportions.HALF_GAP;
import static org.toile.avatars.mannequin.Proportions.mix;

import org.toile.avatars.Measure;

/** The left leg, from the side of the pelvis and the seat down to a foot flat on the floor. */
final class Leg implements Solid {
    private static final double TOE_OUT = Math.toRadians(9);

    private final Loft leg;
    private final Loft foot;
    private final double footSize;
    private final double ankleX;
    private final double ankleZ;
    final double thighX;

    Leg(Proportions body) {
        double s = body.scale;
        double hips = body.size(Measure.HIPS);
        double t = body.size(Measure.THIGH);
        double knee = mix(t, s, 0.3);
        double ankle = mix(t, s, 0.65);
        double c = body.crotch;
        // A thigh too large for the hips grows in depth, so that it does not stand out beyond them.
        double halfWidth = Math.min(8.25 * t, mix(8.25 * t, (body.hipWidth - HALF_GAP) / 2, 0.55));
        double halfDepth = 9.3 * t + (8.25 * t - halfWidth);
        thighX = Math.max(HALF_GAP + halfWidth, 0.985 * body.hipWidth - halfWidth);
        double seat = (body.hipWidth - 0.6 * HALF_GAP) / 2;
        double splay = 3.2 * s;
        ankleX = thighX + splay;
        ankleZ = -3.4 * s;
        footSize = body.pick(1, 1.03) * mix(s, ankle, 0.3);
        leg = new Loft.Sections()
                .add(1.5 * s, ankleX, ankleZ, 2.5 * ankle, 3.3 * ankle)
                .add(0.1 * c, ankleX, ankleZ, 2.7 * ankle, 3.3 * ankle)
                .add(0.17 * c, thighX + 0.92 * splay, -3.4 * s, 2.95 * ankle, 3.5 * ankle)
                .add(0.3 * c, thighX + 0.8 * splay, -3.4 * s, 4.35 * knee, 4.6 * knee)
                .add(0.42 * c, thighX + 0.68 * splay, -3.3 * s, 5.35 * knee, 5.75 * knee)
                .add(0.54 * c, thighX + 0.5 * splay, -2.2 * s, 4.95 * knee, 5.3 * knee)
                .add(0.62 * c, thighX + 0.34 * splay, -1.1 * s, 5.2 * knee, 5.6 * knee)
                .add(0.78 * c, thighX + 0.22 * splay, -0.3 * s, 0.83 * halfWidth, 0.81 * halfDepth)
                .add(body.thigh, thighX, -0.6 * hips, halfWidth, halfDepth)
                .add(body.hips + 1.5 * s, body.hipWidth - seat, -1.1 * hips, seat, 9.8 * hips)
                .add(mix(body.hips, body.waist, 0.6), 7.4 * hips, 0, 7.9 * hips, 9.2 * hips)
                .add(body.waist + 10 * s, 4 * hips, s, 6 * hips, 7 * hips)
                .loft(0.05, 4 * s, 5 * s);
        foot = new Loft.Sections()
                .add(-5, 0, 2, 2.6, 2.7)
                .add(0.5, 0, 3.3, 2.5, 4.7)
                .add(6, 0, 2.4, 3.4, 3.9)
                .add(12, -0.2, 1.4, 4.2, 2.2)
                .add(18.2, -0.9, 1, 3.6, 1.6)
                .loft(0.15, 3.2, 5);
    }

    @Override
    public double distance(double x, double y, double z) {
        double distance = leg.distance(y, x, z);
        if (y > 25 * footSize) {
            return distance;
        }
        double side = (x - ankleX) / footSize;
        double ahead = (z - ankleZ) / footSize;
        double along = ahead * Math.cos(TOE_OUT) + side * Math.sin(TOE_OUT);
        double across = side * Math.cos(TOE_OUT) - ahead * Math.sin(TOE_OUT);
        distance = Solid.blend(distance, footSize * foot.distance(along, across, y / footSize), 4 * footSize);
        return -Solid.blend(-distance, y, 1.2 * footSize);
    }
}
