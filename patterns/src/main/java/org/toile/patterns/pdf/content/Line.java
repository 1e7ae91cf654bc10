package org.toile.patterns.pdf.content;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.drawing.Pen;
import org.toile.patterns.drawing.Stroke;

/**
 * The visible part of a path, with its curves flattened.
 *
 * @param layers that it is in, outermost first
 * @param stroked false for the edge of a shape that is only filled
 */
public record Line(List<Coordinate> points, Envelope bounds, Pen pen, List<Layer> layers, boolean stroked) {
    public static Line of(List<Coordinate> points, Pen pen, List<Layer> layers, boolean stroked) {
        Envelope bounds = new Envelope();
        points.forEach(bounds::expandToInclude);
        return new Line(points, bounds, pen, layers, stroked);
    }

    /** Another line of the same look. */
    public Line through(List<Coordinate> others) {
        return of(others, pen, layers, stroked);
    }

    public Line moved(double x, double y) {
        return through(
                points.stream().map(at -> new Coordinate(at.x + x, at.y + y)).toList());
    }

    public boolean looksLike(Line other) {
        return pen.equals(other.pen) && layers.equals(other.layers);
    }

    public Stroke stroke() {
        return pen.draw(points);
    }
}
