package org.toile.app.dress.hands;

import org.joml.Vector3d;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * Keeps the middles of edges out of the body. Held by its vertices alone, a tight cuff bears on the arm like a wire.
 *
 * @param clearance from the skin, m
 * @param stiffness N/m
 */
public record Midpoints(Topology topology, DistanceField body, double clearance, double stiffness) implements Hand {
    /** Edges whose middles are further than this outside the clearance need no tie, m. */
    private static final double NEAR = 0.003;

    private static final double MOST_PUSH = 0.01;

    /** For a coarse mesh, which does not meet the body's triangles and would otherwise cut through a limb. */
    public static Midpoints coarse(Topology topology, DistanceField body) {
        return new Midpoints(topology, body, 0, 300);
    }

    /** Takes the load off the body's triangles, where it is more than their contacts can balance. */
    public static Midpoints relieving(Topology topology, DistanceField body) {
        return new Midpoints(topology, body, 0.002, 20_000);
    }

    @Override
    public void hold(Grip grip) {
        double[] gradient = new double[3];
        double[] halves = {0.5, 0.5};
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            int a = topology.from(edge);
            int b = topology.to(edge);
            Vector3d middle = grip.at(a).add(grip.at(b)).mul(0.5);
            double gap = body.sample(middle.x, middle.y, middle.z, gradient) - clearance;
            if (gap < NEAR) {
                Vector3d normal = Vertices.unit(new Vector3d(gradient));
                middle.fma(Math.min(MOST_PUSH, -gap), normal);
                grip.ties().add(new Tie(new int[] {a, b}, halves, middle, normal, stiffness));
            }
        }
    }
}
