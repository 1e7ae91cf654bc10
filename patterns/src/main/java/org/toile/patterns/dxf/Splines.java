package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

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
            return through(fit, entity.flag(1));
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

    /** Hermite pieces whose tangents run from each point's neighbour to the other, scaled by chord length. */
    private static List<Coordinate> through(List<Coordinate> given, boolean closed) {
        List<Coordinate> fit = new ArrayList<>();
        given.stream()
                .filter(point -> fit.isEmpty() || !point.equals2D(fit.get(fit.size() - 1)))
                .forEachOrdered(fit::add);
        if (closed && fit.size() > 1 && fit.get(0).equals2D(fit.get(fit.size() - 1))) {
            fit.remove(fit.size() - 1);
        }
        if (fit.size() < 3) {
            return fit;
        }
        List<Coordinate> points = new ArrayList<>(List.of(fit.get(0)));
        for (int i = 0; i < fit.size() - (closed ? 0 : 1); i++) {
            Coordinate before = pick(fit, i - 1, closed);
            Coordinate from = fit.get(i);
            Coordinate to = pick(fit, i + 1, closed);
            Coordinate after = pick(fit, i + 2, closed);
            double chord = from.distance(to);
            for (int k = 1; k <= STEPS; k++) {
                double t = (double) k / STEPS;
                double blend = t * t * (3 - 2 * t);
                double out = t * (1 - t) * (1 - t) * chord / (chord + before.distance(from));
                double in = t * t * (t - 1) * chord / (chord + to.distance(after));
                points.add(new Coordinate(
                        from.x + blend * (to.x - from.x) + out * (to.x - before.x) + in * (after.x - from.x),
                        from.y + blend * (to.y - from.y) + out * (to.y - before.y) + in * (after.y - from.y)));
            }
        }
        return points;
    }

    private static Coordinate pick(List<Coordinate> fit, int index, boolean closed) {
        return fit.get(closed ? Math.floorMod(index, fit.size()) : Math.max(0, Math.min(fit.size() - 1, index)));
    }
}
