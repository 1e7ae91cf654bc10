package org.toile.patterns.drawing;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * One whole piece of a drawing, in metres with y up. Names may repeat, and an outline may cross itself.
 *
 * @param outline the sew line, or else the cut line less the allowance asked for; unfolded
 * @param turnPoints the places where the file says that one edge ends and the next begins
 * @param notches on the outline
 * @param darts drawn inside the outline: one end of the mouth, the tip, the other end
 * @param grain radians from +x, modulo a half turn; NaN if the file has none
 * @param hasSewLine false if the file has one line only, which may or may not include allowances
 * @param unfolded whether the file holds half of the piece
 * @param quantity how many to cut; 0 if the file does not say
 * @param label the rest of the piece's text: category, material, annotation
 */
public record DrawnPiece(
        String name,
        Ring outline,
        List<Ring> holes,
        List<Coordinate> turnPoints,
        List<Coordinate> notches,
        List<List<Coordinate>> darts,
        double grain,
        boolean hasSewLine,
        boolean unfolded,
        int quantity,
        String label,
        Markings markings) {

    /** Square metres inside the outline, cut-outs included. */
    public double area() {
        return outline.area();
    }

    /** Metres round the outline. */
    public double perimeter() {
        return outline.length();
    }
}
