package org.toile.avatars.mannequin;

import static org.toile.avatars.mannequin.Proportions.mix;

import org.toile.avatars.Measure;

/**
 * The left arm, 45 degrees down, with a mitten hand whose palm faces the thigh. Its own axes are t from the shoulder
 * joint down the arm, u out through the back of the hand, and v forward.
 */
final class Arm implements Solid {
    private static final double DIAGONAL = Math.sqrt(0.5);

    private final Proportions body;
    private final Loft loft;
    private final Solid thumb;
    private final double hand;
    final double upperArm;
    final double wrist;
    final double wristV;

    Arm(Proportions body) {
        this.body = body;
        double a = body.size(Measure.UPPER_ARM);
        double w = body.size(Measure.WRIST);
        double s = body.scale;
        double r = body.shoulderRadius;
        double elbow = mix(a, w, 0.4);
        wrist = body.cm(Measure.ARM_LENGTH) - 2 * s;
        upperArm = 0.28 * wrist;
        wristV = 4.2 * s;
        hand = Math.max(0.92 * s, mix(s, w, 0.5));
        double h = hand;
        loft = new Loft.Sections()
                .add(-1.3 * r, -0.5 * s, 0, 0.85 * r, r)
                .add(0.1 * wrist, 0.3 * s, 0, 1.02 * r, 1.1 * r)
                .add(upperArm, 0, -0.2 * s, 4.2 * a, 4.7 * a)
                .add(0.43 * wrist, 0, -0.4 * s, 3.7 * mix(a, w, 0.2), 4.1 * mix(a, w, 0.2))
                .add(0.54 * wrist, 0, -0.3 * s, 3.45 * elbow, 3.65 * elbow)
                .add(0.66 * wrist, 0.1 * s, 0.6 * s, 3.45 * elbow, 3.85 * elbow)
                .add(0.85 * wrist, 0, 2.7 * s, 2.5 * mix(a, w, 0.8), 3.1 * mix(a, w, 0.8))
                .add(wrist, 0, wristV, 2.1 * w, 2.8 * w)
                .add(wrist + 4.5 * h, 0.1 * h, wristV + 0.4 * h, 1.8 * h, 3.5 * h)
                .add(wrist + 8.5 * h, 0.4 * h, wristV + 0.7 * h, 1.35 * h, 3.7 * h)
                .add(wrist + 13 * h, -0.2 * h, wristV + 0.7 * h, 1.15 * h, 3.3 * h)
                .add(wrist + 17 * h, -1.5 * h, wristV + h, 1.15 * h, 2.6 * h)
                .loft(0.2, 1.4 * r, 3.2 * h);
        thumb = Solid.rod(
                new double[] {wrist + 3.8 * h, -0.4 * h, wristV + 1.5 * h, 1.55 * h},
                new double[] {wrist + 10 * h, -1.1 * h, wristV + 6.2 * h, h});
    }

    @Override
    public double distance(double x, double y, double z) {
        return local(DIAGONAL * (x - body.shoulderX - y + body.shoulderY), above(x, y), z - body.shoulderZ);
    }

    /** How far a point lies above the arm's axis. */
    double above(double x, double y) {
        return DIAGONAL * (x - body.shoulderX + y - body.shoulderY);
    }

    double local(double t, double u, double v) {
        double distance = loft.distance(t, u, v);
        return t > 0.8 * wrist ? Solid.blend(distance, thumb.distance(t, u, v), 2.6 * hand) : distance;
    }
}
