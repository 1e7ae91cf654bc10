package org.toile.patterns.pdf.content;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Gathers the stretches of a line that are kept into as few lines as they make. */
public final class Cropping {
    private final List<List<Coordinate>> parts = new ArrayList<>();

    /** The parts of a line inside a rectangle. They end on its sides, and may run along them within {@code slack}. */
    public static List<List<Coordinate>> toBox(List<Coordinate> points, Envelope box, double slack) {
        Envelope wide = box.copy();
        wide.expandBy(slack);
        Cropping kept = new Cropping();
        for (int i = 1; i < points.size(); i++) {
            Coordinate a = points.get(i - 1);
            Coordinate b = points.get(i);
            if (wide.intersects(a, b)) {
                double[] span = {0, 1};
                narrow(span, a.x, b.x, box.getMinX(), box.getMaxX(), slack);
                narrow(span, a.y, b.y, box.getMinY(), box.getMaxY(), slack);
                kept.add(a, b, span[0], span[1]);
            }
        }
        return kept.parts();
    }

    private static void narrow(double[] span, double a, double b, double low, double high, double slack) {
        if (Math.min(a, b) < low - slack) {
            span[a < b ? 0 : 1] =
                    a < b ? Math.max(span[0], (low - a) / (b - a)) : Math.min(span[1], (low - a) / (b - a));
        }
        if (Math.max(a, b) > high + slack) {
            span[a < b ? 1 : 0] =
                    a < b ? Math.min(span[1], (high - a) / (b - a)) : Math.max(span[0], (high - a) / (b - a));
        }
    }

    /** Keeps a segment between two shares of its length. */
    public void add(Coordinate a, Coordinate b, double from, double to) {
        if (!(from < to)) {
            return;
        }
        Coordinate start = from == 0 ? a : new LineSegment(a, b).pointAlong(from);
        if (parts.isEmpty() || !last(parts.get(parts.size() - 1)).equals2D(start)) {
            parts.add(new ArrayList<>(List.of(start)));
        }
        parts.get(parts.size() - 1).add(to == 1 ? b : new LineSegment(a, b).pointAlong(to));
    }

    /** Where a closed line happens to start is no break in it. */
    public List<List<Coordinate>> parts() {
        if (parts.size() > 1
                && last(parts.get(parts.size() - 1)).equals2D(parts.get(0).get(0))) {
            List<Coordinate> first = parts.remove(0);
            parts.get(parts.size() - 1).addAll(first.subList(1, first.size()));
        }
        return parts;
    }

    private static Coordinate last(List<Coordinate> points) {
        return points.get(points.size() - 1);
    }
}
