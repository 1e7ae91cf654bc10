package org.toile.avatars.mannequin;

import java.util.ArrayList;
import java.util.List;

/**
 * A solid swept along an axis t through oval cross-sections in u and v, joined by natural cubic splines. Its ends are
 * domes that close at the first and the last section.
 */
final class Loft {
    private static final int COLUMNS = 5;

    /** Each row is t, centre u, centre v, half width in u, half width in v. */
    private final double[][] rows;
    /** The second derivative of each value along t. */
    private final double[][] bends;

    private final double squareness;
    private final double startDome;
    private final double endDome;

    private Loft(double[][] rows, double squareness, double startDome, double endDome) {
        this.rows = rows;
        this.squareness = squareness;
        this.startDome = startDome;
        this.endDome = endDome;
        int last = rows.length - 1;
        bends = new double[rows.length][COLUMNS];
        double[] upper = new double[rows.length];
        for (int i = 1; i < last; i++) {
            double before = rows[i][0] - rows[i - 1][0];
            double after = rows[i + 1][0] - rows[i][0];
            double pivot = 2 * (before + after) - before * upper[i - 1];
            upper[i] = after / pivot;
            for (int k = 1; k < COLUMNS; k++) {
                double kink = (rows[i + 1][k] - rows[i][k]) / after - (rows[i][k] - rows[i - 1][k]) / before;
                bends[i][k] = (6 * kink - before * bends[i - 1][k]) / pivot;
            }
        }
        for (int i = last - 1; i > 0; i--) {
            for (int k = 1; k < COLUMNS; k++) {
                bends[i][k] -= upper[i] * bends[i + 1][k];
            }
        }
    }

    double distance(double t, double u, double v) {
        int last = rows.length - 1;
        double held = Math.max(rows[0][0], Math.min(rows[last][0], t));
        int i = 0;
        while (held > rows[i + 1][0]) {
            i++;
        }
        double span = rows[i + 1][0] - rows[i][0];
        double b = (held - rows[i][0]) / span;
        double a = 1 - b;
        double c = (a * a * a - a) * span * span / 6;
        double d = (b * b * b - b) * span * span / 6;
        double halfU = value(i, 3, a, b, c, d);
        double halfV = value(i, 4, a, b, c, d);
        double p = (u - value(i, 1, a, b, c, d)) / halfU;
        double q = (v - value(i, 2, a, b, c, d)) / halfV;
        p *= p;
        q *= q;
        double intoStart = (rows[0][0] + startDome - t) / startDome;
        double intoEnd = (t - rows[last][0] + endDome) / endDome;
        double dome = intoStart > intoEnd ? startDome : endDome;
        double w = Math.max(0, Math.max(intoStart, intoEnd));
        // A power above 2 lets the dome leave the sides with no jump in curvature.
        w = w * w * Math.sqrt(w);
        double radius = Math.sqrt((1 - squareness) * (p + q) + squareness * Math.sqrt(p * p + q * q) + w);
        double slope = Math.sqrt(
                (p / (halfU * halfU) + q / (halfV * halfV) + w / (dome * dome) + 1e-12) / (p + q + w + 1e-12));
        return (radius - 1) / slope;
    }

    private double value(int i, int column, double a, double b, double c, double d) {
        return a * rows[i][column] + b * rows[i + 1][column] + c * bends[i][column] + d * bends[i + 1][column];
    }

    /** Collects sections in order of rising t. */
    static final class Sections {
        private final List<double[]> rows = new ArrayList<>();

        Sections add(double t, double centreU, double centreV, double halfU, double halfV) {
            rows.add(new double[] {t, centreU, centreV, halfU, halfV});
            return this;
        }

        /** Squareness runs from 0 for ellipses to 1 for the curve u^4 + v^4 = 1; the domes are lengths along t. */
        Loft loft(double squareness, double startDome, double endDome) {
            return new Loft(rows.toArray(new double[0][]), squareness, startDome, endDome);
        }
    }
}
