package org.toile.avatars.mannequin;

import java.util.Map;
import org.toile.avatars.Figure;
import org.toile.avatars.Measure;
import org.toile.avatars.Measurements;

/** The levels and sizes that the parts of a mannequin share. Like all the sculpting, they are in centimetres. */
final class Proportions {
    private static final double SHOULDER_SLOPE = Math.tan(Math.toRadians(20));

    /** From the midline to the inside of the thigh: trousers need room for two layers of cloth. */
    static final double HALF_GAP = 1.15;

    private final Measurements measurements;
    private final Map<Measure, Double> corrections;

    /** Height over that of the standard woman; it scales details that no measurement governs. */
    final double scale;

    final double crown;
    final double neckBase;
    final double bust;
    final double waist;
    final double hips;
    final double crotch;
    final double thigh;
    /** From the midline to the side, at hip level. */
    final double hipWidth;

    final double bustWidth;
    /** From the middle of the chest to its front or back, without the breasts. */
    final double bustDepth;

    final double shoulderRadius;
    final double shoulderX;
    final double shoulderY;
    final double shoulderZ;

    /** The corrections multiply the girths. */
    Proportions(Measurements measurements, Map<Measure, Double> corrections) {
        this.measurements = measurements;
        this.corrections = Map.copyOf(corrections);
        crown = cm(Measure.HEIGHT);
        scale = crown / 168;
        waist = cm(Measure.WAIST_TO_FLOOR);
        neckBase = waist + cm(Measure.NECK_TO_WAIST);
        hips = waist - cm(Measure.WAIST_TO_HIP);
        crotch = waist - cm(Measure.WAIST_TO_CROTCH);
        thigh = crotch - 3 * scale;
        hipWidth = pick(17.6, 17.1) * size(Measure.HIPS);
        shoulderRadius = pick(4.7, 4.9) * Math.pow(size(Measure.UPPER_ARM), 0.75) * Math.pow(scale, 0.25);
        double pointX = cm(Measure.SHOULDER_WIDTH) / 2;
        shoulderX = pointX - 0.6 * shoulderRadius;
        shoulderY = neckBase - SHOULDER_SLOPE * (pointX - 6 * size(Measure.NECK)) - 0.95 * shoulderRadius;
        shoulderZ = -2 * scale;
        // A chest too broad for its shoulders grows in depth instead, which keeps the armpits high.
        double chest = size(Measure.BUST);
        double excess = 0.5 * Math.max(0, pick(14.2, 15.4) * chest - shoulderX + 2 * scale);
        bustWidth = pick(14.2, 15.4) * chest - excess;
        bustDepth = pick(10, 10.2) * chest + 0.6 * excess;
        // At 45 degrees, the arm's underside meets the side of the chest about here.
        double armpit = shoulderY - 1.4 * shoulderRadius - (bustWidth - shoulderX);
        bust = Math.min(neckBase - pick(22.8, 21) * (neckBase - crotch) / 68, armpit - 5.5 * scale);
    }

    double cm(Measure measure) {
        return 100 * measurements.get(measure);
    }

    /** A girth over that of the standard woman, with its correction. */
    double size(Measure girth) {
        return corrections.getOrDefault(girth, 1.0) * measurements.get(girth) / girth.standard(Figure.WOMAN);
    }

    double pick(double woman, double man) {
        return measurements.figure() == Figure.WOMAN ? woman : man;
    }

    static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }
}
