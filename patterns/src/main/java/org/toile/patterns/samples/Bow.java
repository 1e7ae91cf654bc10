package org.toile.patterns.samples;

import org.toile.patterns.Point;

/**
 * Coordinates along and across an arc that leaves the origin along x, for drafting collars.
 *
 * @param length cm
 * @param sweep by which it turns in that length, radians counter-clockwise
 */
record Bow(double length, double sweep) {
    /** So many centimetres along the arc, and so many to its left. */
    Point at(double along, double across) {
        double radius = length / sweep, angle = along / radius;
        return Shape.point((radius - across) * Math.sin(angle), radius - (radius - across) * Math.cos(angle));
    }
}
