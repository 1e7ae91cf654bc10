package org.toile.app.surface;

import java.util.Arrays;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.TriangleMesh;

/** Measures how far cloth stands off one body. */
public final class BodyDistance {
    /** Distances are cut off here, m. */
    public static final double RANGE = 0.15;

    private static final double FIRST_REACH = 0.004;

    private final TriangleMesh body;
    private final BoxTree tree;

    public BodyDistance(TriangleMesh body) {
        this.body = body;
        tree = new BoxTree(body.triangles(), body.positions());
    }

    /** The exact, unsigned distance in metres of each x, y, z triple from the body's surface. */
    public double[] of(double[] points) {
        double[] distances = new double[points.length / 3];
        Arrays.fill(distances, RANGE);
        int[] open = new int[distances.length];
        Arrays.setAll(open, v -> v);
        // A search that finds a triangle within its reach has found the nearest; the other points go round again.
        for (double reach = FIRST_REACH; open.length > 0; reach *= 1.5) {
            double limit = Math.min(reach, RANGE);
            search(points, open, limit, distances);
            open = Arrays.stream(open).filter(v -> distances[v] > limit).toArray();
        }
        return distances;
    }

    private void search(double[] points, int[] vertices, double reach, double[] distances) {
        int[] asTriangles = new int[3 * vertices.length];
        Arrays.setAll(asTriangles, corner -> vertices[corner / 3]);
        ClosestPoints closest = new ClosestPoints();
        int[] faces = body.triangles();
        new BoxTree(asTriangles, points).search(0, tree, 0, reach, (point, face) -> {
            int v = vertices[point];
            double squared = closest.vertexFace(
                    points[3 * v],
                    points[3 * v + 1],
                    points[3 * v + 2],
                    body.positions(),
                    faces[3 * face],
                    faces[3 * face + 1],
                    faces[3 * face + 2]);
            if (squared < distances[v] * distances[v]) {
                distances[v] = Math.sqrt(squared);
            }
        });
    }
}
