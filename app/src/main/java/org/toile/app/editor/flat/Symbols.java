package org.toile.app.editor.flat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/**
 * Makes the strokes of the trade's symbols on one piece. Sizes are in pixels unless they are said to be in metres.
 *
 * @param pixel m at the present zoom
 */
record Symbols(int piece, Color colour, double pixel) {
    /** However far the view is zoomed in, a line has no more teeth or turns than this. */
    private static final int MOST_STEPS = 2000;

    Stroke line(List<Point> points) {
        return new Stroke(piece, points, colour, 1.2, new double[0]);
    }

    Stroke line(Trace trace) {
        return line(trace.points());
    }

    /** A stroke through a point, reaching as far to either side. */
    Stroke bar(Point at, Point direction, double reach) {
        Point half = direction.times(reach * pixel);
        return line(List.of(at.minus(half), at.plus(half)));
    }

    List<Stroke> cross(Point at, Point direction, double reach) {
        return List.of(bar(at, direction, reach), bar(at, direction.left(), reach));
    }

    Stroke circle(Point centre, double radius) {
        return line(IntStream.rangeClosed(0, 24)
                .mapToObj(step -> centre.plus(new Point(radius * pixel, 0).turned(step * Math.PI / 12)))
                .toList());
    }

    Stroke arrowhead(Point tip, Point direction, double size) {
        Point base = tip.minus(direction.times(size * pixel));
        Point side = direction.left().times(0.6 * size * pixel);
        return line(List.of(base.plus(side), tip, base.minus(side)));
    }

    Stroke zigzag(Trace trace) {
        int steps = steps(trace, 3);
        return line(IntStream.rangeClosed(0, steps)
                .mapToObj(step -> beside(trace, (double) step / steps, (step % 2 == 0 ? 2.2 : -2.2) * pixel))
                .toList());
    }

    /** A zip's teeth: a wide line in short dashes. */
    Stroke teeth(Trace trace) {
        return line(trace).wide(5).dashed(1.5, 2);
    }

    /** The curve moved to its left by some metres. */
    Trace offset(Trace trace, double left) {
        int steps = steps(trace, 5);
        return left == 0
                ? trace
                : new Trace(IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> beside(trace, (double) step / steps, left))
                        .toList());
    }

    private int steps(Trace trace, double spacing) {
        return (int) Math.max(1, Math.min(MOST_STEPS, trace.length() / (spacing * pixel)));
    }

    private static Point beside(Trace trace, double share, double left) {
        return trace.at(share).plus(Pen.tangent(trace, share).left().times(left));
    }
}
