package org.toile.app.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.sim.geometry.Topology;

/** Chooses the side on which each seam is measured. A side of a triangle is named by the corner where it starts. */
final class SeamSides {
    /** A mesh edge whose sides differ by more than this share is eased or gathered. Less may be due to meshing. */
    private static final double EASED = 0.02;

    /** Of two pieces whose plain seams differ by less than this share, the upper is taken. */
    private static final double EQUAL = 0.003;

    private final DrapedMesh cloth;
    private final Topology topology;
    /** The mean y of each piece's triangles. */
    private final double[] heights;
    /** For an ordered pair of pieces, the length of the first's side of their plain seams, m. */
    private final Map<List<Integer>, Double> plain = new HashMap<>();

    private final int[] outlineEdges;

    SeamSides(DrapedMesh cloth) {
        this.cloth = cloth;
        topology = new Topology(cloth.surface().triangles(), cloth.surface().vertexCount());
        heights = new double[cloth.pieces().size()];
        int[] counts = new int[heights.length];
        for (int triangle = 0; triangle < cloth.pieceOfTriangle().length; triangle++) {
            int piece = cloth.pieceOfTriangle()[triangle];
            heights[piece] += (Meshes.corner(cloth.surface(), 3 * triangle).y - heights[piece]) / ++counts[piece];
        }
        outlineEdges = IntStream.range(0, topology.edgeCount())
                .filter(this::isOnOutline)
                .toArray();
        for (int edge : outlineEdges) {
            if (!topology.isBoundary(edge)) {
                Step one = step(edge, 0), other = step(edge, 1);
                if (Math.abs(one.flatLength() / other.flatLength() - 1) <= EASED) {
                    plain.merge(List.of(one.piece(), other.piece()), one.flatLength(), Double::sum);
                    plain.merge(List.of(other.piece(), one.piece()), other.flatLength(), Double::sum);
                }
            }
        }
    }

    /** Each free side of a garment, and the shorter side of each of its sewn edges. */
    int[] measured(int garment) {
        return Arrays.stream(outlineEdges)
                .map(edge -> topology.sidesOfEdge[2 * edge + (topology.isBoundary(edge) || takesFirst(edge) ? 0 : 1)])
                .filter(side -> Meshes.garment(cloth, side) == garment)
                .toArray();
    }

    boolean isFree(int side) {
        return topology.isBoundary(topology.edgeOfSide[side]);
    }

    /** A plain seam is judged as a whole, so that the tape does not hop from side to side. */
    private boolean takesFirst(int edge) {
        Step one = step(edge, 0), other = step(edge, 1);
        double excess = one.flatLength() / other.flatLength() - 1;
        if (Math.abs(excess) <= EASED) {
            excess = plain.getOrDefault(List.of(one.piece(), other.piece()), 1.0)
                            / plain.getOrDefault(List.of(other.piece(), one.piece()), 1.0)
                    - 1;
        }
        return Math.abs(excess) < EQUAL ? heights[one.piece()] >= heights[other.piece()] : excess < 0;
    }

    private boolean isOnOutline(int edge) {
        int[] flat = cloth.flatTriangles();
        int side = topology.sidesOfEdge[2 * edge], twin = topology.sidesOfEdge[2 * edge + 1];
        return twin < 0 || flat[side] != flat[Topology.next(twin)] || flat[twin] != flat[Topology.next(side)];
    }

    private Step step(int edge, int which) {
        return Step.along(cloth, topology.sidesOfEdge[2 * edge + which]);
    }
}
