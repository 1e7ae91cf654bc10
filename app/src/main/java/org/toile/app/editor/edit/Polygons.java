package org.toile.app.editor.edit;

import java.util.List;
import java.util.stream.DoubleStream;
import org.toile.app.project.Extent;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.making.Area;

/** Questions about a closed ring of points. */
public final class Polygons {
    /** m. */
    private static final double HAIR = 0.0005;

    private Polygons() {}

    public static boolean contains(List<Point> ring, Point point) {
        return crossings(ring, point.y()).filter(x -> x > point.x()).count() % 2 == 1;
    }

    /** Whether the outline has enough points to make an {@link Area} of. Unfinished work may not. */
    static boolean enclosesAnything(Piece piece) {
        return piece.outline().points().size() >= 3;
    }

    /** Whether the straight line between two points crosses the ring, further than a hair from either of them. */
    static boolean crosses(List<Point> ring, Point from, Point to) {
        Point along = to.minus(from).unit();
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i).minus(from);
            Point b = ring.get((i + 1) % ring.size()).minus(from);
            if ((along.cross(a) > 0) != (along.cross(b) > 0)) {
                double at = along.dot(a.towards(b, along.cross(a) / (along.cross(a) - along.cross(b))));
                if (at > HAIR && at < from.distance(to) - HAIR) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The widest level stretch inside the ring, near its middle, where a label has room. */
    public static Edge.Line widestSpan(List<Point> ring) {
        Extent box = Extent.of(ring);
        Edge.Line best = new Edge.Line(box.centre(), box.centre());
        double widest = 0;
        for (double share : new double[] {0.5, 0.4, 0.6, 0.3, 0.7}) {
            double y = box.low().y() + share * box.height();
            double[] xs = crossings(ring, y).sorted().toArray();
            for (int i = 0; i + 1 < xs.length; i += 2) {
                if (xs[i + 1] - xs[i] > 1.5 * widest) {
                    widest = xs[i + 1] - xs[i];
                    best = new Edge.Line(new Point(xs[i], y), new Point(xs[i + 1], y));
                }
            }
        }
        return best;
    }

    /** Where the ring crosses a level. */
    public static DoubleStream crossings(List<Point> ring, double y) {
        DoubleStream.Builder xs = DoubleStream.builder();
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i);
            Point b = ring.get((i + 1) % ring.size());
            if ((a.y() > y) != (b.y() > y)) {
                xs.add(a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y()));
            }
        }
        return xs.build();
    }
}
