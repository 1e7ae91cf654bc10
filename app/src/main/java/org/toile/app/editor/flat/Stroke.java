package org.toile.app.editor.flat;

import java.util.List;
import javafx.scene.paint.Color;
import org.toile.patterns.Point;

/**
 * One line of a drawing on a piece, in that piece's coordinates.
 *
 * @param width pixels, as are the dashes
 */
record Stroke(int piece, List<Point> points, Color colour, double width, double[] dashes) {
    Stroke dashed(double... pattern) {
        return new Stroke(piece, points, colour, width, pattern);
    }

    Stroke wide(double pixels) {
        return new Stroke(piece, points, colour, pixels, dashes);
    }
}
