package org.toile.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** One stretch of an outline, from corner to corner. */
public sealed interface Edge {
    Point start();

    Point end();

    /** The same curve, run from its end to its start. */
    Edge reversed();

    /** The image under a map that keeps shapes: a shift, turn, uniform scale or reflection. */
    Edge mapped(UnaryOperator<Point> map);

    /** Points from start to end, so close together that they can stand for the curve. */
    List<Point> points();

    /** The edge measured out by arc length. Keep the result when asking it many questions. */
    default Trace trace() {
        return new Trace(points());
    }

    default double length() {
        return trace().length();
    }

    record Line(Point start, Point end) implements Edge {
        @Override
        public Edge reversed() {
            return new Line(end, start);
        }

        @Override
        public Edge mapped(UnaryOperator<Point> map) {
            return new Line(map.apply(start), map.apply(end));
        }

        @Override
        public List<Point> points() {
            return List.of(start, end);
        }
    }

    /** Part of a circle. The sweep is in radians, less than a full turn, and positive if counter-clockwise. */
    record Arc(Point start, Point end, double sweep) implements Edge {
        @Override
        public Edge reversed() {
            return new Arc(end, start, -sweep);
        }

        @Override
        public Edge mapped(UnaryOperator<Point> map) {
            Point origin = map.apply(new Point(0, 0));
            Point alongX = map.apply(new Point(1, 0)).minus(origin);
            Point alongY = map.apply(new Point(0, 1)).minus(origin);
            return new Arc(map.apply(start), map.apply(end), alongX.cross(alongY) < 0 ? -sweep : sweep);
        }

        @Override
        public List<Point> points() {
            if (Math.abs(sweep) < 1e-9) {
                return List.of(start, end);
            }
            // The chord to the point at t is the whole chord, turned and scaled; no far-away centre is needed.
            Point chord = end.minus(start).times(1 / StrictMath.sin(sweep / 2));
            int steps = 8 + (int) (64 * Math.min(Math.abs(sweep), 2 * Math.PI));
            return Trace.sample(
                    this,
                    steps,
                    t -> start.plus(chord.turned((t - 1) * sweep / 2).times(StrictMath.sin(t * sweep / 2))));
        }
    }

    record Quadratic(Point start, Point control, Point end) implements Edge {
        @Override
        public Edge reversed() {
            return new Quadratic(end, control, start);
        }

        @Override
        public Edge mapped(UnaryOperator<Point> map) {
            return new Quadratic(map.apply(start), map.apply(control), map.apply(end));
        }

        public Point at(double t) {
            return start.towards(control, t).towards(control.towards(end, t), t);
        }

        @Override
        public List<Point> points() {
            return Trace.sample(this, 48, this::at);
        }
    }

    record Cubic(Point start, Point first, Point second, Point end) implements Edge {
        @Override
        public Edge reversed() {
            return new Cubic(end, second, first, start);
        }

        @Override
        public Edge mapped(UnaryOperator<Point> map) {
            return new Cubic(map.apply(start), map.apply(first), map.apply(second), map.apply(end));
        }

        public Point at(double t) {
            return new Quadratic(start.towards(first, t), first.towards(second, t), second.towards(end, t)).at(t);
        }

        @Override
        public List<Point> points() {
            return Trace.sample(this, 64, this::at);
        }
    }

    /** At least two points, both ends included. The mesher takes it as a curve, except where it turns sharply. */
    record Polyline(@Override List<Point> points) implements Edge {
        public Polyline {
            points = List.copyOf(points);
            if (points.size() < 2) {
                throw new PatternException("an edge needs at least two points");
            }
        }

        @Override
        public Point start() {
            return points.get(0);
        }

        @Override
        public Point end() {
            return points.get(points.size() - 1);
        }

        @Override
        public Edge reversed() {
            List<Point> backwards = new ArrayList<>(points);
            Collections.reverse(backwards);
            return new Polyline(backwards);
        }

        @Override
        public Edge mapped(UnaryOperator<Point> map) {
            return new Polyline(points.stream().map(map).toList());
        }
    }
}
