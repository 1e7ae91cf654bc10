package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Reshapes single edges. */
public final class Curves {
    private Curves() {}

    /** The edge between new ends; the points between them follow in proportion. */
    static Edge between(Edge edge, Point start, Point end) {
        Point atStart = start.minus(edge.start());
        Point atEnd = end.minus(edge.end());
        DoubleFunction<Point> shift = share -> atStart.towards(atEnd, share);
        if (edge instanceof Edge.Arc arc) {
            return new Edge.Arc(start, end, arc.sweep());
        } else if (edge instanceof Edge.Quadratic curve) {
            return new Edge.Quadratic(start, curve.control().plus(shift.apply(0.5)), end);
        } else if (edge instanceof Edge.Cubic curve) {
            return new Edge.Cubic(
                    start,
                    curve.first().plus(shift.apply(1 / 3.0)),
                    curve.second().plus(shift.apply(2 / 3.0)),
                    end);
        }
        return edge instanceof Edge.Line ? new Edge.Line(start, end) : displaced(edge, shift, start, end);
    }

    /** The edge turned and scaled as a whole to lie between new ends. */
    static Edge turnedTo(Edge edge, Point start, Point end) {
        Point was = edge.end().minus(edge.start()), now = end.minus(start);
        if (was.length() == 0) {
            return between(edge, start, end);
        }
        Edge turned = edge.mapped(point -> {
            Point offset = point.minus(edge.start()).times(1 / was.dot(was));
            return start.plus(now.times(was.dot(offset))).plus(now.left().times(was.cross(offset)));
        });
        return between(turned, start, end);
    }

    /** The points by which a curve is shaped. A straight edge has none. */
    public static List<Point> handles(Edge edge) {
        if (edge instanceof Edge.Quadratic curve) {
            return List.of(curve.control());
        } else if (edge instanceof Edge.Cubic curve) {
            return List.of(curve.first(), curve.second());
        } else if (edge instanceof Edge.Line) {
            return List.of();
        }
        Trace trace = edge.trace();
        return edge instanceof Edge.Arc ? List.of(trace.at(0.5)) : List.of(trace.at(1 / 3.0), trace.at(2 / 3.0));
    }

    public static Edge withHandle(Edge edge, int handle, Point to) {
        Point start = edge.start();
        Point end = edge.end();
        if (edge instanceof Edge.Quadratic) {
            return new Edge.Quadratic(start, to, end);
        } else if (edge instanceof Edge.Cubic curve) {
            return new Edge.Cubic(start, handle == 0 ? to : curve.first(), handle == 0 ? curve.second() : to, end);
        } else if (edge instanceof Edge.Arc) {
            // The sagitta is half the chord times tan(sweep / 4).
            double sagitta = to.minus(start).cross(end.minus(start).unit());
            return new Edge.Arc(start, end, 4 * Math.atan(2 * sagitta / start.distance(end)));
        }
        double peak = (handle + 1) / 3.0;
        Point shift = to.minus(edge.trace().at(peak));
        return displaced(
                edge,
                share -> shift.times(Math.sin(Math.PI / 2 * Math.min(share / peak, (1 - share) / (1 - peak)))),
                start,
                end);
    }

    /** A straight edge as a curve that can be bent, and a curve as a straight edge. */
    public static Edge toggled(Edge edge) {
        Point start = edge.start();
        Point end = edge.end();
        return edge instanceof Edge.Line
                ? new Edge.Cubic(start, start.towards(end, 1 / 3.0), start.towards(end, 2 / 3.0), end)
                : new Edge.Line(start, end);
    }

    /** The two edges on either side of a share of the length. */
    static List<Edge> split(Edge edge, double share) {
        Trace trace = edge.trace();
        Point start = edge.start();
        Point end = edge.end();
        Point at = trace.at(share);
        if (edge instanceof Edge.Line) {
            return List.of(new Edge.Line(start, at), new Edge.Line(at, end));
        } else if (edge instanceof Edge.Arc arc) {
            return List.of(
                    new Edge.Arc(start, at, arc.sweep() * share), new Edge.Arc(at, end, arc.sweep() * (1 - share)));
        } else if (edge instanceof Edge.Quadratic curve) {
            double t = parameter(trace, share);
            return List.of(
                    new Edge.Quadratic(start, start.towards(curve.control(), t), curve.at(t)),
                    new Edge.Quadratic(curve.at(t), curve.control().towards(end, t), end));
        } else if (edge instanceof Edge.Cubic curve) {
            double t = parameter(trace, share);
            Point first = start.towards(curve.first(), t);
            Point middle = curve.first().towards(curve.second(), t);
            Point last = curve.second().towards(end, t);
            return List.of(
                    new Edge.Cubic(start, first, first.towards(middle, t), curve.at(t)),
                    new Edge.Cubic(curve.at(t), middle.towards(last, t), last, end));
        }
        return List.of(
                new Edge.Polyline(trace.between(0, share).points()),
                new Edge.Polyline(trace.between(share, 1).points()));
    }

    /** The edge between two rising shares of its length. */
    static Edge stretch(Edge edge, double from, double to) {
        Edge head = to < 1 ? split(edge, to).get(0) : edge;
        return from > 0 ? split(head, from / to).get(1) : head;
    }

    /** One edge in place of two that meet. */
    static Edge joined(Edge first, Edge second) {
        if (first instanceof Edge.Line && second instanceof Edge.Line) {
            return new Edge.Line(first.start(), second.end());
        }
        return new Edge.Polyline(
                Stream.concat(first.points().stream(), second.points().stream().skip(1))
                        .toList());
    }

    /** A Bézier's parameter at a share of its length. Its trace is sampled at even steps of the parameter. */
    private static double parameter(Trace trace, double share) {
        List<Point> points = trace.points();
        double left = share * trace.length();
        for (int i = 1; i < points.size(); i++) {
            double step = points.get(i).distance(points.get(i - 1));
            if (left < step) {
                return (i - 1 + left / step) / (points.size() - 1);
            }
            left -= step;
        }
        return 1;
    }

    private static Edge displaced(Edge edge, DoubleFunction<Point> shiftAtShare, Point start, Point end) {
        List<Point> points = edge.points();
        List<Point> moved = new ArrayList<>(List.of(start));
        double length = edge.length();
        double along = 0;
        for (int i = 1; i < points.size() - 1; i++) {
            along += points.get(i).distance(points.get(i - 1));
            moved.add(points.get(i).plus(shiftAtShare.apply(along / length)));
        }
        moved.add(end);
        return new Edge.Polyline(moved);
    }
}
