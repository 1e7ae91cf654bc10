package org.toile.app.editor.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Takes the points of a piece to the like places in another size of it, by mean value coordinates. */
final class Warp implements UnaryOperator<Point> {
    private static final int SAMPLES_PER_EDGE = 8;

    private final List<Point> from;
    private final List<Point> to;

    /** The two have as many edges. */
    Warp(Piece before, Piece after) {
        from = samples(before);
        to = samples(after);
    }

    private static List<Point> samples(Piece piece) {
        return piece.edges().stream()
                .map(Edge::trace)
                .flatMap(trace ->
                        IntStream.range(0, SAMPLES_PER_EDGE).mapToObj(i -> trace.at((double) i / SAMPLES_PER_EDGE)))
                .toList();
    }

    @Override
    public Point apply(Point point) {
        Point sum = new Point(0, 0);
        double weights = 0;
        for (int i = 0; i < from.size(); i++) {
            int next = (i + 1) % from.size();
            Point a = from.get(i).minus(point);
            Point b = from.get(next).minus(point);
            double lengths = a.length() * b.length();
            if (lengths + a.dot(b) < 1e-14) {
                // On the outline, where the weights are infinite.
                return to.get(i).towards(to.get(next), a.length() / Math.max(1e-12, a.length() + b.length()));
            }
            double tangent = a.cross(b) / (lengths + a.dot(b));
            sum = sum.plus(to.get(i).times(tangent / a.length()))
                    .plus(to.get(next).times(tangent / b.length()));
            weights += tangent / a.length() + tangent / b.length();
        }
        return sum.times(1 / weights);
    }
}
