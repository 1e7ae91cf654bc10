package org.toile.patterns.print;

import java.io.IOException;
import org.locationtech.jts.geom.Geometry;
import org.toile.patterns.Point;

/**
 * A square to measure on the print, to be sure of its scale.
 *
 * @param side mm
 * @param length the same, as it is written
 */
record ScaleSquare(double side, String length) {
    static final ScaleSquare METRIC = new ScaleSquare(100, "10 cm");
    static final ScaleSquare INCHES = new ScaleSquare(50.8, "2 in");

    /** About the origin. */
    Geometry shape() {
        return Geometries.box(-side / 2, -side / 2, side, side);
    }

    void draw(PageCanvas page, Point middle) throws IOException {
        page.stroke(Geometries.box(middle.x() - side / 2, middle.y() - side / 2, side, side), LineStyle.GAUGE);
        page.writeCentred("Test square", 4.5, middle.plus(new Point(0, 3)), new Point(1, 0), 0);
        page.writeCentred(length + " x " + length, 4.5, middle.minus(new Point(0, 3)), new Point(1, 0), 0);
    }
}
