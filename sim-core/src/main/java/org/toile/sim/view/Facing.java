package org.toile.sim.view;

import java.util.Arrays;
import org.joml.Vector3d;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Tubes;
import org.toile.sim.geometry.Vertices;

/**
 * The continuous view test: which views see only the front of a triangle, or only its back, at every point of it,
 * throughout the step, and wherever in their tubes its vertices are. View k has bit 2k for the one and 2k + 1 for the
 * other; a triangle that may be edge on has neither.
 */
final class Facing {
    private static final int DISTANT_VIEWS = 13;
    /** A line is its first end, its unit direction and its length. */
    private static final int LINE = 7;
    /** A little is asked beyond the proof, as a share of the squared longest side, so that rounding cannot matter. */
    static final double SAFETY = 0.01;

    private static final double ROOT_2 = Math.sqrt(2), ROOT_3 = Math.sqrt(3);

    private final int[] triangles;
    private final Tubes tubes;
    private final boolean distant;
    private final double[] lines;
    /** For each triangle, a bit for each line that it is tested against. The choice affects only speed. */
    private final int[] linesOf;

    Facing(int[] triangles, Tubes tubes, Views views) {
        this.triangles = triangles;
        this.tubes = tubes;
        distant = views.distant();
        lines = views.lines().stream()
                .flatMapToDouble(line -> {
                    Vector3d along = Vertices.unit(new Vector3d(line.to()).sub(line.from()));
                    Vector3d from = new Vector3d(line.from());
                    return Arrays.stream(
                            new double[] {from.x, from.y, from.z, along.x, along.y, along.z, from.distance(line.to())});
                })
                .toArray();
        linesOf = new int[triangles.length / 3];
        Arrays.setAll(linesOf, triangle -> nearestTwo(tubes.from(), 3 * triangles[3 * triangle]));
    }

    /** Two, so that neighbours have a line in common where the nearest one changes. */
    private int nearestTwo(double[] x, int at) {
        int first = 0, second = 0;
        double least = Double.MAX_VALUE, next = Double.MAX_VALUE;
        for (int line = 0, i = 0; i < lines.length; line++, i += LINE) {
            double dx = x[at] - lines[i], dy = x[at + 1] - lines[i + 1], dz = x[at + 2] - lines[i + 2];
            double along = dx * lines[i + 3] + dy * lines[i + 4] + dz * lines[i + 5];
            double foot = Scalars.clamp(along, 0, lines[i + 6]);
            double squared = dx * dx + dy * dy + dz * dz + foot * (foot - 2 * along);
            if (squared < least) {
                next = least;
                second = first;
                least = squared;
                first = 1 << line;
            } else if (squared < next) {
                next = squared;
                second = 1 << line;
            }
        }
        return first | second;
    }

    /** The test's scratch space; each thread needs its own. */
    final class Tester {
        /** The Bézier coefficients of the normal, which is quadratic in time and as long as twice the area. */
        private double x0, y0, z0, x1, y1, z1, x2, y2, z2;

        private double longestSide;
        private double radius;
        /** How far the normal can be from that curve when the vertices leave the middle of their tubes. */
        private double wobble;

        long of(int triangle) {
            int a = triangles[3 * triangle], b = triangles[3 * triangle + 1], c = triangles[3 * triangle + 2];
            findNormal(tubes.from(), tubes.to(), 3 * a, 3 * b, 3 * c);
            double[] r = tubes.radius();
            radius = tubes.widest(a, b, c);
            wobble = (r[a] + r[b] + r[c] + SAFETY * longestSide) * longestSide + 3 * radius * radius;
            long sets = distant ? fromAfar() : 0;
            for (int bits = linesOf[triangle]; bits != 0; bits &= bits - 1) {
                int line = Integer.numberOfTrailingZeros(bits);
                sets |= fromLine(LINE * line, 3 * a) << (2 * (DISTANT_VIEWS + line));
            }
            return sets;
        }

        private void findNormal(double[] p, double[] q, int a, int b, int c) {
            double ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
            double vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
            double sx = q[b] - q[a], sy = q[b + 1] - q[a + 1], sz = q[b + 2] - q[a + 2];
            double tx = q[c] - q[a], ty = q[c + 1] - q[a + 1], tz = q[c + 2] - q[a + 2];
            x0 = uy * vz - uz * vy;
            y0 = uz * vx - ux * vz;
            z0 = ux * vy - uy * vx;
            x1 = (uy * tz - uz * ty + sy * vz - sz * vy) / 2;
            y1 = (uz * tx - ux * tz + sz * vx - sx * vz) / 2;
            z1 = (ux * ty - uy * tx + sx * vy - sy * vx) / 2;
            x2 = sy * tz - sz * ty;
            y2 = sz * tx - sx * tz;
            z2 = sx * ty - sy * tx;
            longestSide = Math.sqrt(Math.max(
                    Scalars.max(square(ux, uy, uz), square(vx, vy, vz), square(ux - vx, uy - vy, uz - vz)),
                    Scalars.max(square(sx, sy, sz), square(tx, ty, tz), square(sx - tx, sy - ty, sz - tz))));
        }

        /** Along the axes, face diagonals and body diagonals of a cube, with the normal bounded by a ball. */
        private long fromAfar() {
            double x = (x0 + x2) / 2, y = (y0 + y2) / 2, z = (z0 + z2) / 2;
            double one = wobble + Math.sqrt(Math.max(square(x0 - x, y0 - y, z0 - z), square(x1 - x, y1 - y, z1 - z)));
            double two = ROOT_2 * one, three = ROOT_3 * one;
            return side(x, one)
                    | (side(y, one) << 2)
                    | (side(z, one) << 4)
                    | (side(x + y, two) << 6)
                    | (side(x - y, two) << 8)
                    | (side(y + z, two) << 10)
                    | (side(y - z, two) << 12)
                    | (side(z + x, two) << 14)
                    | (side(z - x, two) << 16)
                    | (side(x + y + z, three) << 18)
                    | (side(x + y - z, three) << 20)
                    | (side(x - y + z, three) << 22)
                    | (side(x - y - z, three) << 24);
        }

        /**
         * (corner - check point) · normal is a cubic in time, and lies between its Bézier coefficients. Its sign can
         * differ over a triangle whose plane cuts the line, so it must hold for every check point that any part of the
         * triangle can have: those are within {@code extent} of the corner's own.
         */
        private long fromLine(int line, int corner) {
            double[] p = tubes.from(), q = tubes.to();
            double ax = lines[line + 3], ay = lines[line + 4], az = lines[line + 5], length = lines[line + 6];
            double px = p[corner] - lines[line],
                    py = p[corner + 1] - lines[line + 1],
                    pz = p[corner + 2] - lines[line + 2];
            double mx = q[corner] - p[corner], my = q[corner + 1] - p[corner + 1], mz = q[corner + 2] - p[corner + 2];
            double extent = longestSide + radius + Scalars.length(mx, my, mz);
            double along = px * ax + py * ay + pz * az;
            double low = Scalars.clamp(along - extent, 0, length), high = Scalars.clamp(along + extent, 0, length);
            double middle = (low + high) / 2, half = (high - low) / 2;
            px -= middle * ax;
            py -= middle * ay;
            pz -= middle * az;
            double qx = px + mx, qy = py + my, qz = pz + mz;
            double b0 = x0 * px + y0 * py + z0 * pz;
            double b1 = (x0 * qx + y0 * qy + z0 * qz + 2 * (x1 * px + y1 * py + z1 * pz)) * (1.0 / 3);
            double b2 = (x2 * px + y2 * py + z2 * pz + 2 * (x1 * qx + y1 * qy + z1 * qz)) * (1.0 / 3);
            double b3 = x2 * qx + y2 * qy + z2 * qz;
            double tilt = Scalars.max(
                    Math.abs(x0 * ax + y0 * ay + z0 * az),
                    Math.abs(x1 * ax + y1 * ay + z1 * az),
                    Math.abs(x2 * ax + y2 * ay + z2 * az));
            double doubt = half * tilt
                    + radius * longestSide * longestSide
                    + wobble * (Scalars.length(px, py, pz) + extent + half);
            return (side(Math.min(Math.min(b0, b1), Math.min(b2, b3)), doubt) & 1)
                    | (side(Math.max(Math.max(b0, b1), Math.max(b2, b3)), doubt) & 2);
        }
    }

    /** 1 above {@code doubt}, 2 below its negative, else 0; read from sign bits, since a branch would be a coin toss. */
    private static long side(double value, double doubt) {
        return (Double.doubleToRawLongBits(doubt - value) >>> 63)
                | ((Double.doubleToRawLongBits(doubt + value) >>> 63) << 1);
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
