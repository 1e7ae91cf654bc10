package org.toile.sim.view;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.Tubes;

/** Tells whether a loop of vertices in their tubes stays clear of itself, seen along an axis. One serves one thread. */
final class ContourTest {
    /** For each vertex in the picture: x and y as the step begins, x and y as it ends, and the radius. */
    private static final int POINT = 5;

    private final Tubes tubes;
    private final Vector3d right = new Vector3d(), up = new Vector3d();
    private double[] points = new double[0];

    /** For each side, the least x and y that it comes to, then the greatest. */
    private double[] boxes = new double[0];

    ContourTest(Tubes tubes) {
        this.tubes = tubes;
    }

    /** It may say no of a loop that does, but never yes of one that does not. */
    boolean staysSimple(int[] loop, Vector3dc axis) {
        project(loop, axis);
        // Neighbours that fold onto each other also touch a side that is no neighbour.
        for (int i = 0; i < loop.length; i++) {
            for (int j = i + 2; j < loop.length - (i == 0 ? 1 : 0); j++) {
                if (boxesMeet(4 * i, 4 * j) && !stayApart(POINT * i, POINT * j)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void project(int[] loop, Vector3dc axis) {
        if (points.length <= POINT * loop.length) {
            points = new double[2 * POINT * loop.length];
            boxes = new double[8 * loop.length];
        }
        axis.cross(Math.abs(axis.x()) < 0.5 ? right.set(1, 0, 0) : right.set(0, 1, 0), up)
                .normalize();
        up.cross(axis, right);
        for (int i = 0; i <= loop.length; i++) {
            int vertex = loop[i % loop.length];
            for (int time = 0; time < 2; time++) {
                double[] x = time == 0 ? tubes.from() : tubes.to();
                points[POINT * i + 2 * time] = right.dot(x[3 * vertex], x[3 * vertex + 1], x[3 * vertex + 2]);
                points[POINT * i + 2 * time + 1] = up.dot(x[3 * vertex], x[3 * vertex + 1], x[3 * vertex + 2]);
            }
            points[POINT * i + 4] = tubes.radius()[vertex] + SelfContact.GAP;
        }
        for (int side = 0; side < loop.length; side++) {
            for (int k = 0, at = POINT * side; k < 2; k++, at++) {
                double radius = radius(POINT * side);
                boxes[4 * side + k] = Math.min(
                                Math.min(points[at], points[at + 2]),
                                Math.min(points[at + POINT], points[at + POINT + 2]))
                        - radius;
                boxes[4 * side + 2 + k] = Math.max(
                                Math.max(points[at], points[at + 2]),
                                Math.max(points[at + POINT], points[at + POINT + 2]))
                        + radius;
            }
        }
    }

    private double radius(int side) {
        return Math.max(points[side + 4], points[side + POINT + 4]);
    }

    private boolean boxesMeet(int i, int j) {
        return boxes[i] <= boxes[j + 2]
                && boxes[j] <= boxes[i + 2]
                && boxes[i + 1] <= boxes[j + 3]
                && boxes[j + 1] <= boxes[i + 3];
    }

    /** Tries the direction between the two sides' middles, and then the normal of each. */
    private boolean stayApart(int a, int b) {
        double[] p = points;
        return partedBy(
                        p[a] + p[a + POINT] - p[b] - p[b + POINT],
                        p[a + 1] + p[a + POINT + 1] - p[b + 1] - p[b + POINT + 1],
                        a,
                        b)
                || partedBy(p[a + POINT + 1] - p[a + 1], p[a] - p[a + POINT], a, b)
                || partedBy(p[b + POINT + 1] - p[b + 1], p[b] - p[b + POINT], a, b);
    }

    private boolean partedBy(double x, double y, int a, int b) {
        double needed = (radius(a) + radius(b)) * Math.sqrt(x * x + y * y);
        return Math.min(lead(x, y, a, b), lead(x, y, a + 2, b + 2)) > needed
                || Math.min(lead(x, y, b, a), lead(x, y, b + 2, a + 2)) > needed;
    }

    private double lead(double x, double y, int a, int b) {
        return Math.min(height(x, y, a), height(x, y, a + POINT)) - Math.max(height(x, y, b), height(x, y, b + POINT));
    }

    private double height(double x, double y, int at) {
        return x * points[at] + y * points[at + 1];
    }
}
