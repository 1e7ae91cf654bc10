package org.toile.sim.springs;

import org.joml.Vector3dc;
import org.toile.sim.cpu.Collisions;
import org.toile.sim.geometry.Topology;
import org.toile.sim.model.ClothModel;

/** The push of the air during one beat. */
final class Air {
    /** A push that is held for a whole beat would rattle single vertices, so the pressure is evened out along each edge so often. */
    private static final int SPREADING = 4;

    private Air() {}

    /** Three numbers for each vertex, N. A wind of no speed leaves the air out. */
    static double[] forces(ClothModel cloth, Collisions state, Vector3dc wind, double seconds) {
        double[] forces = new double[3 * cloth.vertexCount];
        if (wind.lengthSquared() > 0) {
            state.loop.over(cloth.vertexCount, 512, (from, to) -> {
                for (int vertex = from; vertex < to; vertex++) {
                    state.addWind(vertex, wind, seconds, forces);
                }
            });
            for (int pass = 0; pass < SPREADING; pass++) {
                spread(cloth.topology, cloth.area, forces);
            }
        }
        return forces;
    }

    private static void spread(Topology topology, double[] area, double[] forces) {
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            int a = topology.from(edge), b = topology.to(edge);
            double share = area[a] / (area[a] + area[b]);
            for (int axis = 0; axis < 3; axis++) {
                double both = forces[3 * a + axis] + forces[3 * b + axis];
                forces[3 * a + axis] = share * both;
                forces[3 * b + axis] = (1 - share) * both;
            }
        }
    }
}
