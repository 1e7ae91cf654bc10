package org.toile.app.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.surface.BodyDistance;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;

/** Measures how far cloth is from whatever could bear it. */
final class Clearance {
    /** Greater distances may be overstated, m. */
    private static final double NEAR = 0.09;

    private Clearance() {}

    /** From each point to the body or to a garment under this part, whichever is nearer, m. */
    static double[] under(WornPart part, List<Vector3d> points) {
        double[] flat = points.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.x, p.y, p.z))
                .toArray();
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        points.forEach(point -> {
            low.min(point);
            high.max(point);
        });
        low.sub(NEAR, NEAR, NEAR);
        high.add(NEAR, NEAR, NEAR);
        TriangleMesh skin = part.body.mesh();
        double[] gaps = distances(flat, skin, triangle -> meets(skin, triangle, low, high));
        double[] toCloth = distances(
                flat, part.cloth.surface(), triangle -> part.piece(3 * triangle).garment() < part.layer);
        Arrays.setAll(gaps, i -> Math.min(gaps[i], toCloth[i]));
        return gaps;
    }

    private static boolean meets(TriangleMesh mesh, int triangle, Vector3dc low, Vector3dc high) {
        double[] x = mesh.positions();
        int a = 3 * mesh.triangles()[3 * triangle];
        int b = 3 * mesh.triangles()[3 * triangle + 1];
        int c = 3 * mesh.triangles()[3 * triangle + 2];
        for (int axis = 0; axis < 3; axis++) {
            if (Scalars.max(x[a + axis], x[b + axis], x[c + axis]) < low.get(axis)
                    || Scalars.min(x[a + axis], x[b + axis], x[c + axis]) > high.get(axis)) {
                return false;
            }
        }
        return true;
    }

    private static double[] distances(double[] points, TriangleMesh mesh, IntPredicate triangles) {
        int[] corners = IntStream.range(0, mesh.triangleCount())
                .filter(triangles)
                .flatMap(triangle -> Arrays.stream(mesh.triangles(), 3 * triangle, 3 * triangle + 3))
                .toArray();
        return corners.length == 0
                ? DoubleStream.generate(() -> BodyDistance.RANGE)
                        .limit(points.length / 3)
                        .toArray()
                : new BodyDistance(new TriangleMesh(mesh.positions(), corners)).of(points);
    }
}
