package org.toile.app.dress.hands;

import org.joml.Vector3d;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Keeps the middles of a coarse mesh's edges out of the body. Held by its vertices alone, a tight cuff would gather
 * them on one side and cut through the arm like a wire.
 */
public record Midpoints(Topology topology, DistanceField body) implements Hand {
    private static final double STIFFNESS = 300;
    /** Edges whose middles are further out than this need no tie, m. */
    private static final double NEAR = 0.003;

    private static final double MOST_PUSH = 0.01;

    @Override
    public void hold(Grip grip) {
        double[] gradient = new double[3];
        double[] halves = {0.5, 0.5};
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            int a = topology.from(edge);
            int b = topology.to(edge);
            Vector3d middle = grip.at(a).add(grip.at(b)).mul(0.5);
            double distance = body.sample(middle.x, middle.y, middle.z, gradient);
            if (distance < NEAR) {
                Vector3d normal = Vertices.unit(new Vector3d(gradient));
                grip.ties()
                        .add(new Tie(
                                new int[] {a, b},
                                halves,
                                middle.fma(Math.min(MOST_PUSH, -distance), normal),
                                normal,
                                STIFFNESS));
            }
        }
    }
}
