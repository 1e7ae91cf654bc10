package org.toile.patterns.propose.read;

import org.toile.patterns.Point;
import org.toile.patterns.propose.stock.Cut;

/**
 * How a cut lies in a figure: turned, then mirrored or not, then shifted.
 *
 * @param turn radians
 * @param axis if the figure is half of it, the station at which that half begins; otherwise NaN
 */
public record Pose(Cut cut, double turn, boolean mirrored, Point shift, double axis) {
    /** A station's image is taken to be a knot that is this near it, m. */
    private static final double NEARLY = 0.008;

    public Point apply(Point point) {
        Point turned = point.turned(turn);
        return (mirrored ? turned.mirrored() : turned).plus(shift);
    }

    public boolean isHalved() {
        return !Double.isNaN(axis);
    }

    /** The station across the axis from another. */
    public double twin(double station) {
        boolean onAxis = Math.abs(Math.IEEEremainder(station - axis, cut.contour.length / 2)) < 1e-9;
        return cut.contour.snapped(2 * axis - station, onAxis ? 0 : NEARLY);
    }
}
