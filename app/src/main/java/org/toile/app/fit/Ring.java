package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A line along which a plane cuts one garment, from end to end or all the way round. */
record Ring(int garment, Vector3dc normal, List<Step> steps) {
    /** The flat length is taken with a ruler this long, m, which passes over the meanders of wrinkles. */
    private static final double RULER = 0.08;

    /** An opening at the front still leaves a ring. */
    private static final double FULL_TURN = 0.9;

    boolean closed() {
        return steps.get(0).from().distance(steps.get(steps.size() - 1).to()) < 1e-9;
    }

    /** Whether it goes round the line through {@code point} along the plane's normal. */
    boolean surrounds(Vector3dc point) {
        return turns(point) > FULL_TURN;
    }

    /** How many times it goes round that line. */
    double turns(Vector3dc point) {
        Vector3d first = steps.get(0).from();
        Vector3d centre = new Vector3d(point).fma(normal.dot(first) - normal.dot(point), normal);
        Vector3d from = new Vector3d(), to = new Vector3d();
        double angle = 0;
        for (Step step : steps) {
            step.from().sub(centre, from);
            step.to().sub(centre, to);
            double cosine = from.dot(to);
            angle += Math.atan2(from.cross(to).dot(normal), cosine);
        }
        return Math.abs(angle) / (2 * Math.PI);
    }

    /** Its length as a pattern maker would measure it across the flat pieces, m. */
    double flatLength() {
        return tape(0).length();
    }

    /** A tape that follows the cut, as it has to round a flared skirt. */
    TapeLine tape(double floor) {
        return tape(floor, RULER);
    }

    /** A tape that goes straight across each piece, so that a cut askew through a sleeve gives the sleeve's width. */
    TapeLine straightTape(double floor) {
        return tape(floor, Double.POSITIVE_INFINITY);
    }

    private TapeLine tape(double floor, double ruler) {
        List<Step> fromSeam = new ArrayList<>(steps);
        for (int i = 1; closed() && i < steps.size(); i++) {
            if (!steps.get(i - 1).leadsTo(steps.get(i))) {
                Collections.rotate(fromSeam, -i);
                break;
            }
        }
        return new TapeLine(
                TapeLine.Kind.ACROSS, !closed(), Step.meanY(steps) - floor, Step.stretches(fromSeam, ruler));
    }

    /** How much longer it is in space than flat; 0.05 is 5%. */
    double stretch() {
        double worn = 0, flat = 0;
        for (Step step : steps) {
            worn += step.from().distance(step.to());
            flat += step.flatLength();
        }
        return flat > 0 ? worn / flat - 1 : 0;
    }
}
