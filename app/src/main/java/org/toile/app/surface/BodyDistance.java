package org.toile.app.surface;

import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.TriangleMesh;

/** Measures how far cloth stands off one body. */
public final class BodyDistance {
    /** Distances are cut off here, m. */
    public static final double RANGE = 0.15;

    private final TriangleMesh body;
    private final BoxTree tree;

    public BodyDistance(TriangleMesh body) {
        this.body = body;
        tree = new BoxTree(body.triangles(), body.positions());
    }

    /** The exact, unsigned distance in metres of each x, y, z triple from the body's surface. */
    public double[] of(double[] points) {
        return Nearest.within(RANGE, body, tree, points).distances();
    }
}
