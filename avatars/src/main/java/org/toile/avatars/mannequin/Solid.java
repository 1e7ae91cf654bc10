package org.toile.avatars.mannequin;

/** A shape as a function that is negative inside it and, near its surface, close to the distance from it. */
@FunctionalInterface
interface Solid {
    double distance(double x, double y, double z);

    /** The union of two shapes, with a fillet wherever their distances differ by less than the reach. */
    static double blend(double a, double b, double reach) {
        double nearness = Math.max(reach - Math.abs(a - b), 0) / reach;
        return Math.min(a, b) - nearness * nearness * nearness * reach / 6;
    }

    /** |x| with its corner rounded, so that mirrored shapes meet without a crease. */
    static double mirror(double x, double rounding) {
        return Math.sqrt(x * x + rounding * rounding);
    }

    /** Rises from 0 to 1 between two values, with no jump in slope or curvature. */
    static double ramp(double from, double to, double value) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * t * (10 + t * (6 * t - 15));
    }

    /** An ellipsoid at the origin with half axes a, b and c. */
    static double ellipsoid(double x, double y, double z, double a, double b, double c) {
        double u = x / a;
        double v = y / b;
        double w = z / c;
        double squared = u * u + v * v + w * w + 1e-12;
        double slope = Math.sqrt(u * u / (a * a) + v * v / (b * b) + w * w / (c * c) + 1e-12);
        return (squared - Math.sqrt(squared)) / slope;
    }

    /** A tapered rod with round ends, each given as x, y, z and radius. */
    static Solid rod(double[] from, double[] to) {
        double dx = to[0] - from[0];
        double dy = to[1] - from[1];
        double dz = to[2] - from[2];
        double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        double taper = (to[3] - from[3]) / length;
        double lean = taper / Math.sqrt(Math.max(0.05, 1 - taper * taper));
        return (x, y, z) -> {
            double px = x - from[0];
            double py = y - from[1];
            double pz = z - from[2];
            double along = (px * dx + py * dy + pz * dz) / length;
            double across = Math.sqrt(Math.max(0, px * px + py * py + pz * pz - along * along));
            double t = Math.max(0, Math.min(length, along + lean * across));
            return Math.sqrt(across * across + (along - t) * (along - t)) - from[3] - taper * t;
        };
    }
}
