package org.toile.app.fit;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A line along which a plane cuts one garment, from end to end or all the way round. */
record Ring(int garment, Vector3dc normal, List<Step> steps) {
    /** The flat length is taken with a ruler this long, m, which passes over the meanders of wrinkles. */
    private static final double RULER = 0.08;

    /** An opening at the front still leaves a ring. */
    private static final double FULL_TURN = 0.9 * 2 * Math.PI;

    /** The line's way across one triangle, in space and in the flat piece. */
    record Step(int piece, Vector3d from, Vector3d to, Vector2d flatFrom, Vector2d flatTo) {}

    boolean closed() {
        return steps.get(0).from().distance(steps.get(steps.size() - 1).to()) < 1e-9;
    }

    /** Whether it goes round the line through {@code point} along the plane's normal. */
    boolean surrounds(Vector3dc point) {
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
        return Math.abs(angle) > FULL_TURN;
    }

    /** Its length as a pattern maker would measure it across the flat pieces, m. */
    double flatLength() {
        double length = 0;
        Vector2d mark = steps.get(0).flatFrom();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i), next = steps.get(Math.min(i + 1, steps.size() - 1));
            boolean leavesPiece = i == steps.size() - 1
                    || next.piece() != step.piece()
                    || next.flatFrom().distance(step.flatTo()) > 1e-9;
            if (leavesPiece || mark.distance(step.flatTo()) >= RULER) {
                length += mark.distance(step.flatTo());
                mark = next.flatFrom();
            }
        }
        return length;
    }

    /** How much longer it is in space than flat; 0.05 is 5%. */
    double stretch() {
        double worn = 0, flat = 0;
        for (Step step : steps) {
            worn += step.from().distance(step.to());
            flat += step.flatFrom().distance(step.flatTo());
        }
        return flat > 0 ? worn / flat - 1 : 0;
    }
}
