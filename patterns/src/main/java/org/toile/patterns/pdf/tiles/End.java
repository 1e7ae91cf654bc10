package org.toile.patterns.pdf.tiles;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.toile.patterns.pdf.content.Line;

/**
 * Where a line stops.
 *
 * @param heading the unit direction in which it would go on
 */
record End(Line line, Coordinate at, Coordinate heading) {
    static End of(Line line, boolean last) {
        List<Coordinate> points = line.points();
        int count = points.size();
        Coordinate at = points.get(last ? count - 1 : 0);
        // A cut may leave a last segment too short to have a direction.
        int back = 1;
        while (back < count - 1 && points.get(last ? count - 1 - back : back).distance(at) < 2e-4) {
            back++;
        }
        return new End(
                line,
                at,
                new Vector2D(points.get(last ? count - 1 - back : back), at)
                        .normalize()
                        .toCoordinate());
    }

    /** Whether it meets a join across the axis too squarely to say how far away the next tile is. */
    boolean isSquare(Axis axis) {
        return Math.abs(axis.sideways(heading)) < 0.01;
    }
}
