package org.toile.app.trim;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.TriangleMesh;

/** Builds a trim's mesh. Each face and band has its own vertices, so the edges between them shade hard. */
final class Solid {
    private final List<Vector3d> points = new ArrayList<>();
    private final IntList triangles = new IntList();

    /** A convex polygon, counter-clockwise from outside. */
    void face(List<Vector3d> corners) {
        int first = points.size();
        points.addAll(corners);
        for (int i = 2; i < corners.size(); i++) {
            triangle(first, first + i - 1, first + i);
        }
    }

    /** Joins two closed rings of as many points. Seen from outside, {@code left} lies to the left as they run. */
    void band(List<Vector3d> right, List<Vector3d> left) {
        int first = points.size(), count = right.size();
        points.addAll(right);
        points.addAll(left);
        for (int i = 0; i < count; i++) {
            int here = first + i, next = first + (i + 1) % count;
            triangle(here, next, next + count);
            triangle(here, next + count, here + count);
        }
    }

    /** A flat ribbon from one foot to another that it heads for, at some height above their skins. */
    void ribbon(Foot from, Foot to, double width, double height) {
        double start = from.skin() + height, end = to.skin() + height;
        face(List.of(
                from.point(0, -width / 2, start),
                to.point(0, -width / 2, end),
                to.point(0, width / 2, end),
                from.point(0, width / 2, start)));
    }

    /** A box that is centred on a foot, between two heights. */
    void box(Foot foot, double length, double width, double bottom, double top) {
        List<Vector3d> low = rectangle(foot, length, width, bottom), high = rectangle(foot, length, width, top);
        face(high);
        face(rectangle(foot, length, -width, bottom));
        for (int i = 0; i < 4; i++) {
            face(List.of(low.get(i), low.get((i + 1) % 4), high.get((i + 1) % 4), high.get(i)));
        }
    }

    private static List<Vector3d> rectangle(Foot foot, double length, double width, double height) {
        double x = length / 2, y = width / 2;
        return List.of(
                foot.point(-x, -y, height),
                foot.point(x, -y, height),
                foot.point(x, y, height),
                foot.point(-x, y, height));
    }

    private void triangle(int a, int b, int c) {
        triangles.add(a);
        triangles.add(b);
        triangles.add(c);
    }

    TriangleMesh mesh() {
        double[] positions = new double[3 * points.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = points.get(i / 3).get(i % 3);
        }
        return new TriangleMesh(positions, triangles.toArray());
    }
}
