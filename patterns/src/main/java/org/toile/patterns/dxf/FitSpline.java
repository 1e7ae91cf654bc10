package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * The curve that CAD programs draw through fit points: a cubic with continuous curvature and chord lengths for its
 * knots. An end follows its tangent if it has one, and otherwise has no curvature.
 */
final class FitSpline {
    /** The system is diagonally dominant, so each sweep at least halves the error. */
    private static final int SWEEPS = 50;

    private FitSpline() {}

    /** A tangent of no length is one that the file does not give. */
    static List<Coordinate> through(List<Coordinate> given, boolean closed, Vector2D start, Vector2D end) {
        List<Coordinate> fit = new ArrayList<>();
        given.stream()
                .filter(point -> fit.isEmpty() || point.distance(fit.get(fit.size() - 1)) > 1e-12)
                .forEachOrdered(fit::add);
        if (fit.size() < 2) {
            return fit;
        }
        if (closed && fit.get(0).distance(fit.get(fit.size() - 1)) > 1e-12) {
            fit.add(fit.get(0));
        }
        // Few points are far apart, so each span needs more steps.
        int steps = Math.max(4, Math.min(64, 1000 / fit.size()));
        Vector2D[] slopes = slopes(fit, closed, start, end);
        List<Coordinate> points = new ArrayList<>(List.of(fit.get(0)));
        for (int i = 0; i + 1 < fit.size(); i++) {
            Vector2D chord = new Vector2D(fit.get(i), fit.get(i + 1));
            for (int k = 1; k < steps; k++) {
                double t = (double) k / steps;
                points.add(chord.multiply(t * t * (3 - 2 * t))
                        .add(slopes[i].multiply(chord.length() * t * (1 - t) * (1 - t)))
                        .add(slopes[i + 1].multiply(chord.length() * t * t * (t - 1)))
                        .translate(fit.get(i)));
            }
            points.add(fit.get(i + 1));
        }
        return points;
    }

    /** By Gauss-Seidel, which treats the open and the periodic curve alike. */
    private static Vector2D[] slopes(List<Coordinate> fit, boolean closed, Vector2D start, Vector2D end) {
        int last = fit.size() - 1;
        double[] lengths = new double[last];
        Vector2D[] headings = new Vector2D[last];
        Arrays.setAll(lengths, i -> fit.get(i).distance(fit.get(i + 1)));
        Arrays.setAll(headings, i -> new Vector2D(fit.get(i), fit.get(i + 1)).normalize());
        Vector2D[] slopes = Arrays.copyOf(headings, last + 1);
        slopes[last] = headings[last - 1];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = closed ? 0 : 1; i < last; i++) {
                int before = Math.floorMod(i - 1, last);
                slopes[i] = freeEnd(headings[before], slopes[before])
                        .weightedSum(freeEnd(headings[i], slopes[i + 1]), lengths[i] / (lengths[before] + lengths[i]));
            }
            if (start.length() > 0) {
                slopes[0] = start.normalize();
            } else if (!closed) {
                slopes[0] = freeEnd(headings[0], slopes[1]);
            }
            slopes[last] = end.length() > 0
                    ? end.normalize()
                    : closed ? slopes[0] : freeEnd(headings[last - 1], slopes[last - 1]);
        }
        return slopes;
    }

    /** The slope at which a span has no curvature at one end, given the slope at its other. */
    private static Vector2D freeEnd(Vector2D heading, Vector2D other) {
        return heading.multiply(1.5).subtract(other.multiply(0.5));
    }
}
