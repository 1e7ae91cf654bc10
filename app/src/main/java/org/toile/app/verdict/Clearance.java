package org.toile.app.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.surface.BodyDistance;
import org.toile.sim.geometry.TriangleMesh;

/** Measures how far cloth is from whatever could bear it. */
final class Clearance {
    private Clearance() {}

    /** From each point to the body or to a garment under this part, whichever is nearer, m. */
    static double[] under(WornPart part, List<Vector3d> points) {
        double[] flat = points.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.x, p.y, p.z))
                .toArray();
        double lowest = points.stream().mapToDouble(point -> point.y).min().orElse(0) - BodyDistance.RANGE;
        double highest = points.stream().mapToDouble(point -> point.y).max().orElse(0) + BodyDistance.RANGE;
        TriangleMesh skin = part.body.mesh();
        double[] gaps = distances(flat, skin, triangle -> {
            double y = skin.positions()[3 * skin.triangles()[3 * triangle] + 1];
            return y > lowest && y < highest;
        });
        double[] toCloth = distances(
                flat, part.cloth.surface(), triangle -> part.piece(3 * triangle).garment() < part.layer);
        Arrays.setAll(gaps, i -> Math.min(gaps[i], toCloth[i]));
        return gaps;
    }

    private static double[] distances(double[] points, TriangleMesh mesh, IntPredicate triangles) {
        int[] corners = IntStream.range(0, mesh.triangles().length)
                .filter(corner -> triangles.test(corner / 3))
                .map(corner -> mesh.triangles()[corner])
                .toArray();
        return corners.length == 0
                ? DoubleStream.generate(() -> BodyDistance.RANGE)
                        .limit(points.length / 3)
                        .toArray()
                : new BodyDistance(new TriangleMesh(mesh.positions(), corners)).of(points);
    }
}
