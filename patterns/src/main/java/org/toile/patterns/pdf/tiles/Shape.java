package org.toile.patterns.pdf.tiles;

import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.drawing.Pen;
import org.toile.patterns.pdf.content.Line;

/** Equal for lines that are drawn alike in the same place on their pages. */
record Shape(Pen pen, int points, List<Long> place) {
    private static final double GRAIN = 2e-4;

    static Shape of(Line line) {
        Envelope box = line.bounds();
        return new Shape(
                line.pen(),
                line.points().size(),
                DoubleStream.of(
                                box.getMinX(),
                                box.getMinY(),
                                box.getMaxX(),
                                box.getMaxY(),
                                line.points().get(0).x,
                                line.points().get(0).y)
                        .mapToObj(Shape::rounded)
                        .toList());
    }

    /** Its width or its height, whichever is greater, m. */
    double extent() {
        return GRAIN * Math.max(place.get(2) - place.get(0), place.get(3) - place.get(1));
    }

    /** To a fifth of a millimetre, off the round numbers on which drawings are made. */
    static long rounded(double metres) {
        return Math.round(metres / GRAIN + 0.137);
    }
}
