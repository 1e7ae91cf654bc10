package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Flattens a SPLINE: a rational B-spline if it has control points, or else a smooth curve through its fit points. */
final class Splines {
    private static final int STEPS = 24;
    private static final int MAX_DEGREE = 11;

    private Splines() {}

    static List<Coordinate> flatten(Entity entity) {
        List<Coordinate> controls = entity.points(10);
        List<Coordinate> fit = entity.points(11);
        Contents.limit((long) STEPS * Math.max(controls.size(), fit.size()));
        if (controls.isEmpty()) {
            return FitSpline.through(
                    fit, entity.flag(1), new Vector2D(entity.point(12)), new Vector2D(entity.point(13)));
        }
        int degree = (int) entity.number(71, 3);
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41);
        if (degree < 1 || degree > MAX_DEGREE || knots.length != controls.size() + degree + 1) {
            throw entity.fault("has " + knots.length + " knots, which do not suit its degree and control points");
        }
        List<Coordinate> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            for (int k = points.isEmpty() ? 0 : 1; k <= STEPS && knots[span + 1] > knots[span]; k++) {
                double t = knots[span] + (knots[span + 1] - knots[span]) * k / STEPS;
                Coordinate point = deBoor(controls, weights, knots, degree, span, t);
                if (!point.isValid()) {
                    throw entity.fault("has knots or weights that give no curve");
                }
                points.add(point);
            }
        }
        return points;
    }

    private static Coordinate deBoor(
            List<Coordinate> controls, double[] weights, double[] knots, int degree, int span, double t) {
        double[][] row = new double[degree + 1][];
        for (int j = 0; j <= degree; j++) {
            int i = span - degree + j;
            double weight = weights.length == controls.size() ? weights[i] : 1;
            row[j] = new double[] {controls.get(i).x * weight, controls.get(i).y * weight, weight};
        }
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double low = knots[span - degree + j];
                double share = (t - low) / (knots[span + 1 + j - level] - low);
                for (int axis = 0; axis < 3; axis++) {
                    row[j][axis] = (1 - share) * row[j - 1][axis] + share * row[j][axis];
                }
            }
        }
        return new Coordinate(row[degree][0] / row[degree][2], row[degree][1] / row[degree][2]);
    }
}
