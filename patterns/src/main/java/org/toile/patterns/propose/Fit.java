package org.toile.patterns.propose;

import java.util.List;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/**
 * A piece recognised as a shape.
 *
 * @param piece upright; a half has its centre on the left
 * @param flipped whether it had to be mirrored for that
 * @param corners where each of its sides starts
 * @param lengths of its sides, with their darts closed, m
 * @param foldable whether it is a half whose centre is straight
 * @param cost 0 for a typical piece
 */
record Fit(
        Cut cut,
        Shape shape,
        boolean whole,
        Piece piece,
        boolean flipped,
        List<Side> sides,
        List<Point> corners,
        List<Double> lengths,
        boolean foldable,
        double cost) {

    boolean has(Side side) {
        return sides.contains(side);
    }

    /** On the right half. */
    Point start(Side side) {
        return corners.get(sides.indexOf(side));
    }

    Point end(Side side) {
        return corners.get((sides.indexOf(side) + 1) % sides.size());
    }

    /** Of the side on one half; 0 if the shape has no such side. */
    double length(Side side) {
        int index = sides.indexOf(side);
        return index < 0 ? 0 : lengths.get(index) / (whole && index == sides.lastIndexOf(side) ? 2 : 1);
    }

    /** The x of the centre line. */
    double centre() {
        return whole
                ? (corners.get(0).x() + corners.get(1).x()) / 2
                : corners.get(0).x();
    }
}
