package org.toile.app.surface;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.TriangleMesh;

/**
 * The place on a surface that is nearest to each of some points.
 *
 * @param triangles -1 where the surface is out of range
 * @param weights of that triangle's corners, three for each point
 * @param distances m; the range where the surface is beyond it
 */
public record Nearest(int[] triangles, double[] weights, double[] distances) {
    private static final double FIRST_REACH = 0.004;

    /** Further than anything on a body is from anything else, m. */
    private static final double ANYWHERE = 100;

    public static Nearest on(TriangleMesh surface, double[] points) {
        return within(ANYWHERE, surface, new BoxTree(surface.triangles(), surface.positions()), points);
    }

    static Nearest within(double range, TriangleMesh surface, BoxTree tree, double[] points) {
        int count = points.length / 3;
        Nearest nearest = new Nearest(new int[count], new double[3 * count], new double[count]);
        Arrays.fill(nearest.triangles, -1);
        Arrays.fill(nearest.distances, range);
        int[] open = IntStream.range(0, count).toArray();
        // A search that finds a triangle within its reach has found the nearest; the other points go round again.
        for (double reach = FIRST_REACH; open.length > 0; reach *= 1.5) {
            double limit = Math.min(reach, range);
            nearest.search(surface, tree, points, open, limit);
            open = Arrays.stream(open).filter(v -> nearest.distances[v] > limit).toArray();
        }
        return nearest;
    }

    /** A value of the surface's vertices, at a point's nearest place. */
    public double blend(int point, int[] corners, IntToDoubleFunction ofVertex) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += weights[3 * point + k] * ofVertex.applyAsDouble(corners[3 * triangles[point] + k]);
        }
        return sum;
    }

    private void search(TriangleMesh surface, BoxTree tree, double[] points, int[] vertices, double reach) {
        int[] asTriangles = new int[3 * vertices.length];
        Arrays.setAll(asTriangles, corner -> vertices[corner / 3]);
        ClosestPoints closest = new ClosestPoints();
        int[] faces = surface.triangles();
        new BoxTree(asTriangles, points).search(0, tree, 0, reach, (point, face) -> {
            int v = vertices[point];
            double squared = closest.vertexFace(
                    points[3 * v],
                    points[3 * v + 1],
                    points[3 * v + 2],
                    surface.positions(),
                    faces[3 * face],
                    faces[3 * face + 1],
                    faces[3 * face + 2]);
            if (squared < distances[v] * distances[v]) {
                distances[v] = Math.sqrt(squared);
                triangles[v] = face;
                for (int k = 0; k < 3; k++) {
                    weights[3 * v + k] = Math.abs(closest.weights[k + 1]);
                }
            }
        });
    }
}
