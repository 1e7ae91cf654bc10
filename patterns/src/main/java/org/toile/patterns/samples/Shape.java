package org.toile.patterns.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** An outline being drawn counter-clockwise, in centimetres, with a name for each edge. */
final class Shape {
    private final List<Edge> edges = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private Point pen;

    Shape(double x, double y) {
        this(point(x, y));
    }

    Shape(Point start) {
        pen = start;
    }

    /** In metres, to a tenth of a millimetre, so that a saved sample is easy to read. */
    static Point point(double x, double y) {
        return new Point(metres(x), metres(y));
    }

    static double metres(double centimetres) {
        return Math.rint(centimetres * 100) / 10_000;
    }

    /** A rectangle that hangs from the origin. Its edges are lower, end, upper and start. */
    static Shape band(double length, double depth) {
        return new Shape(-length / 2, -depth)
                .line("lower", length / 2, -depth)
                .line("end", length / 2, 0)
                .line("upper", -length / 2, 0)
                .close("start");
    }

    /** The size in a range at which a length that grows with it reaches a target. */
    static double solve(DoubleUnaryOperator length, double target, double least, double most) {
        double low = least;
        double high = most;
        while (high - low > 0.005) {
            double middle = (low + high) / 2;
            if (length.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Shape line(String name, double x, double y) {
        return line(name, point(x, y));
    }

    Shape line(String name, Point end) {
        return add(name, new Edge.Line(pen, end));
    }

    Shape arc(String name, double sweep, double x, double y) {
        return arc(name, sweep, point(x, y));
    }

    Shape arc(String name, double sweep, Point end) {
        return add(name, new Edge.Arc(pen, end, sweep));
    }

    Shape curve(String name, double x1, double y1, double x2, double y2, double x, double y) {
        return curve(name, point(x1, y1), point(x2, y2), point(x, y));
    }

    Shape curve(String name, Point first, Point second, Point end) {
        return add(name, new Edge.Cubic(pen, first, second, end));
    }

    /** Two legs of equal length, NAME-in and NAME-out, to a tip {@code depth} to the left of the way to (x, y). */
    Shape dart(String name, double depth, double x, double y) {
        Point end = point(x, y);
        Point tip = pen.towards(end, 0.5)
                .times(100)
                .plus(end.minus(pen).unit().left().times(depth));
        return line(name + "-in", tip.x(), tip.y()).line(name + "-out", x, y);
    }

    Shape close(String name) {
        return add(name, new Edge.Line(pen, edges.get(0).start()));
    }

    private Shape add(String name, Edge edge) {
        edges.add(edge);
        names.add(name);
        pen = edge.end();
        return this;
    }

    double length(String name) {
        return trace(name).length() * 100;
    }

    Trace trace(String name) {
        return edges.get(names.indexOf(name)).trace();
    }

    Shape mirrored() {
        Shape mirrored = new Shape(0, 0);
        for (int i = edges.size() - 1; i >= 0; i--) {
            mirrored.add(names.get(i), edges.get(i).mapped(Point::mirrored).reversed());
        }
        return mirrored;
    }

    /** The whole of a piece drawn from the fold x = 0 and back to it. Each half's edges end in that half's suffix. */
    Shape unfolded(String drawn, String other) {
        Shape whole = new Shape(0, 0);
        Shape mirrored = mirrored();
        for (int i = 0; i < edges.size(); i++) {
            whole.add(names.get(i) + drawn, edges.get(i));
        }
        for (int i = 0; i < edges.size(); i++) {
            whole.add(mirrored.names.get(i) + other, mirrored.edges.get(i));
        }
        return whole;
    }

    /** Seen from outside, the wearer's left is +x on a front and -x on a back. */
    Shape asFront() {
        return unfolded("-left", "-right");
    }

    Shape asBack() {
        return unfolded("-right", "-left");
    }

    Piece piece(String name) {
        Map<Integer, String> labels = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            labels.put(i, names.get(i));
        }
        return Piece.of(name, new Outline(edges)).withLabels("", labels);
    }
}
