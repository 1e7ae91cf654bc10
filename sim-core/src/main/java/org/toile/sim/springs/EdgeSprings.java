package org.toile.sim.springs;

import org.toile.sim.cpu.Constants;
import org.toile.sim.geometry.Topology;
import org.toile.sim.model.ClothModel;

/**
 * A spring on every edge, as stiff as the fabric is in that direction: a stretch spring along a thread, a shear spring
 * on the bias, and a blend of them between. With modulus E and the area A of its triangles, k = E A / length², which
 * gives a mesh of equal sides the modulus E.
 */
final class EdgeSprings {

    final int count;
    final int[] ends;

    /** At rest, m. */
    final double[] length;

    /** When stretched, and when squeezed, N/m. */
    final double[] taut;

    final double[] slack;

    /** The fabric's along each, N/m, and the area of its triangles, m². */
    final double[] modulus;

    final double[] area;

    EdgeSprings(ClothModel model) {
        Topology topology = model.topology;
        count = topology.edgeCount();
        ends = new int[2 * count];
        length = new double[count];
        taut = new double[count];
        slack = new double[count];
        modulus = new double[count];
        area = new double[count];
        for (int corner = 0; corner < topology.triangles.length; corner++) {
            // A corner's shape function rises at right angles to the side across from it.
            int edge = topology.edgeOfSide[Topology.next(corner)], at = corner / 3 * 4;
            double weft = model.shape[2 * corner], warp = model.shape[2 * corner + 1];
            double size = model.elastic[at], squared = warp * warp + weft * weft;
            double c = warp * warp / squared, s = 1 - c;
            area[edge] += size;
            length[edge] += size * 2 * size * Math.sqrt(squared);
            modulus[edge] += size
                    / (c * c / model.elastic[at + 1] + s * s / model.elastic[at + 2] + c * s / model.elastic[at + 3]);
        }
        for (int edge = 0; edge < count; edge++) {
            ends[2 * edge] = topology.from(edge);
            ends[2 * edge + 1] = topology.to(edge);
            length[edge] /= area[edge];
            modulus[edge] /= area[edge];
            double shape = area[edge] / (length[edge] * length[edge]);
            taut[edge] = modulus[edge] * shape;
            slack[edge] = Math.min(modulus[edge] / 2, Constants.COMPRESSION) * shape;
        }
    }
}
