package org.toile.sim.springs;

import org.toile.sim.cpu.Constants;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.model.ClothModel;

/**
 * A spring on every edge, as stiff as the fabric is in that direction: a stretch spring along a thread, a shear spring
 * on the bias, and a blend of them between. With modulus E and the area A of its triangles, k = E A / length², which
 * gives a mesh of equal sides the modulus E.
 */
final class EdgeSprings {
    /** A spring is over-stretched where the fabric would bear this tension, N/m, within these bounds on the strain. */
    private static final double TAUT = 20;

    private static final double LEAST_LIMIT = 0.05;
    private static final double MOST_LIMIT = 0.5;

    final int count;
    final int[] ends;

    /** At rest, m. */
    final double[] length;

    /** When stretched, and when squeezed, N/m. */
    final double[] taut;

    final double[] slack;

    /** The length beyond which each is over-stretched, m. */
    final double[] limit;

    EdgeSprings(ClothModel model) {
        Topology topology = model.topology;
        count = topology.edgeCount();
        ends = new int[2 * count];
        length = new double[count];
        taut = new double[count];
        slack = new double[count];
        limit = new double[count];
        double[] area = new double[count];
        for (int corner = 0; corner < topology.triangles.length; corner++) {
            // A corner's shape function rises at right angles to the side across from it.
            int edge = topology.edgeOfSide[Topology.next(corner)], at = corner / 3 * 4;
            double weft = model.shape[2 * corner], warp = model.shape[2 * corner + 1];
            double size = model.elastic[at], squared = warp * warp + weft * weft;
            double c = warp * warp / squared, s = 1 - c;
            area[edge] += size;
            length[edge] += size * 2 * size * Math.sqrt(squared);
            taut[edge] += size
                    / (c * c / model.elastic[at + 1] + s * s / model.elastic[at + 2] + c * s / model.elastic[at + 3]);
        }
        for (int edge = 0; edge < count; edge++) {
            ends[2 * edge] = topology.from(edge);
            ends[2 * edge + 1] = topology.to(edge);
            length[edge] /= area[edge];
            double modulus = taut[edge] / area[edge], shape = area[edge] / (length[edge] * length[edge]);
            taut[edge] = modulus * shape;
            slack[edge] = Math.min(modulus / 2, Constants.COMPRESSION) * shape;
            limit[edge] = length[edge] * (1 + Scalars.clamp(TAUT / modulus, LEAST_LIMIT, MOST_LIMIT));
        }
    }
}
