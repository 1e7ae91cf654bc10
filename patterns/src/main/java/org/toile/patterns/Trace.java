package org.toile.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Envelope;

/** A curve measured out by arc length. A share is a fraction of that length: 0 at the start and 1 at the end. */
public final class Trace {
    private final List<Point> points;
    private final double[] distances;
    private final Envelope box = new Envelope();

    public Trace(List<Point> points) {
        this.points = List.copyOf(points);
        points.forEach(point -> box.expandToInclude(point.x(), point.y()));
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    static List<Point> sample(Edge edge, int steps, DoubleFunction<Point> curve) {
        List<Point> points = new ArrayList<>(steps + 1);
        points.add(edge.start());
        for (int i = 1; i < steps; i++) {
            points.add(curve.apply((double) i / steps));
        }
        points.add(edge.end());
        return points;
    }

    public List<Point> points() {
        return points;
    }

    public double length() {
        return distances[distances.length - 1];
    }

    public Point at(double share) {
        if (share <= 0 || length() == 0) {
            return points.get(0);
        }
        if (share >= 1) {
            return points.get(points.size() - 1);
        }
        double distance = share * length();
        int found = Arrays.binarySearch(distances, distance);
        if (found >= 0) {
            return points.get(found);
        }
        int after = -found - 1;
        double within = (distance - distances[after - 1]) / (distances[after] - distances[after - 1]);
        return points.get(after - 1).towards(points.get(after), within);
    }

    /** The stretch between two shares, which runs backwards if {@code to} is the smaller. */
    public Trace between(double from, double to) {
        List<Point> part = new ArrayList<>();
        part.add(at(from));
        double low = Math.min(from, to) * length();
        double high = Math.max(from, to) * length();
        for (int i = 0; i < distances.length; i++) {
            int k = from <= to ? i : distances.length - 1 - i;
            if (distances[k] > low && distances[k] < high) {
                part.add(points.get(k));
            }
        }
        part.add(at(to));
        return new Trace(part);
    }

    /** The unit tangent at a share. */
    public Point direction(double share) {
        double near = 1e-4;
        return at(share + near).minus(at(share - near)).unit();
    }

    /** From a point to the nearest of the curve. */
    public double distance(Point point) {
        return at(shareNearest(point)).distance(point);
    }

    /** Whether a point is no further than a distance from the curve. It is quick to say no. */
    public boolean isWithin(double distance, Point point) {
        return point.x() >= box.getMinX() - distance
                && point.x() <= box.getMaxX() + distance
                && point.y() >= box.getMinY() - distance
                && point.y() <= box.getMaxY() + distance
                && distance(point) <= distance;
    }

    /** The shares at which another curve crosses or touches this one, rising. */
    public List<Double> crossings(Trace other) {
        List<Double> shares = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point own = points.get(i).minus(points.get(i - 1));
            for (int j = 1; j < other.points.size(); j++) {
                Point theirs = other.points.get(j).minus(other.points.get(j - 1));
                Point between = other.points.get(j - 1).minus(points.get(i - 1));
                double along = between.cross(theirs) / own.cross(theirs);
                double alongOther = between.cross(own) / own.cross(theirs);
                if (Math.abs(along - 0.5) <= 0.5 + 1e-9 && Math.abs(alongOther - 0.5) <= 0.5 + 1e-9) {
                    shares.add((distances[i - 1] + along * own.length()) / length());
                }
            }
        }
        shares.sort(null);
        return shares;
    }

    /** The share at which the curve comes nearest to a point. */
    public double shareNearest(Point point) {
        double best = Double.POSITIVE_INFINITY;
        double share = 0;
        for (int i = 1; i < distances.length; i++) {
            double span = distances[i] - distances[i - 1];
            if (span > 0) {
                Point from = points.get(i - 1);
                double t = point.minus(from).dot(points.get(i).minus(from)) / (span * span);
                t = Math.max(0, Math.min(1, t));
                double gap = from.towards(points.get(i), t).distance(point);
                if (gap < best) {
                    best = gap;
                    share = (distances[i - 1] + t * span) / length();
                }
            }
        }
        return share;
    }
}
