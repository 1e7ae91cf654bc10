package org.toile.patterns;

/** A point or direction in a flat piece, in metres, with y up, seen from the right side of the fabric. */
public record Point(double x, double y) {
    public Point {
        // Turns -0.0 into 0.0, so that points in the same place are equal.
        x += 0.0;
        y += 0.0;
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Positive when {@code other} points to the left of this direction. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public Point unit() {
        double length = length();
        return new Point(x / length, y / length);
    }

    /** Turned a quarter turn counter-clockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    /** Turned counter-clockwise about the origin. */
    public Point turned(double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        return new Point(cos * x - sin * y, sin * x + cos * y);
    }

    /** Reflected in the y axis. */
    public Point mirrored() {
        return new Point(-x, y);
    }

    public Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
