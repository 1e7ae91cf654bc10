package org.toile.app.dress.make;

import org.joml.Vector3d;
import org.toile.app.dress.make.ShellSurface.Foot;
import org.toile.sim.geometry.Vertices;

/** Where the vertices that have been laid are: each at a height over a foot. A seam's vertex is laid from both sides. */
final class Layup {
    final double[] lifts;

    private final double[] feet;
    private final double[] normals;
    private final int[] counts;

    Layup(int vertices) {
        lifts = new double[vertices];
        feet = new double[3 * vertices];
        normals = new double[3 * vertices];
        counts = new int[vertices];
    }

    void add(int vertex, Foot foot, double lift) {
        double share = 1.0 / ++counts[vertex];
        Vertices.add(feet, vertex, share, new Vector3d(foot.point()).sub(Vertices.get(feet, vertex)));
        Vertices.add(normals, vertex, 1, foot.normal());
        lifts[vertex] += share * (lift - lifts[vertex]);
    }

    boolean has(int vertex) {
        return counts[vertex] > 0;
    }

    Vector3d foot(int vertex) {
        return Vertices.get(feet, vertex);
    }

    Vector3d normal(int vertex) {
        return Vertices.unit(Vertices.get(normals, vertex));
    }

    double[] positions() {
        double[] x = feet.clone();
        for (int vertex = 0; vertex < lifts.length; vertex++) {
            Vertices.add(x, vertex, lifts[vertex], normal(vertex));
        }
        return x;
    }
}
