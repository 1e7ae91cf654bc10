package org.toile.sim.view;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;

/**
 * Where a mesh is not a closed, evenly wound surface: hems, pressed folds, and seams of more than two layers. Each open
 * side gets a ghost triangle to the ghost vertex of its opening, which closes every piece. All tables are constant.
 */
public final class Openings {
    /** For each side, the triangle across it, or -1 if the side is open. */
    public final int[] across;
    /** For each triangle, its piece: the triangles that can be reached without crossing an open side. */
    public final int[] piece;

    public final int pieceCount;
    /** For each vertex, whether its triangles fail to make one whole fan round it. */
    public final boolean[] rim;
    /** The open sides of each opening. Ghost triangle g stands on side {@code sides.places()[g]}. */
    public final Incidence sides;
    /** For each side, its opening, or -1. */
    public final int[] openingOfSide;

    public Openings(Topology topology) {
        int[] triangles = topology.triangles;
        int[] twin = twins(topology);
        across = Arrays.stream(twin).map(side -> side < 0 ? -1 : side / 3).toArray();
        DisjointSets pieces = new DisjointSets(triangles.length / 3);
        DisjointSets loops = new DisjointSets(topology.vertexCount());
        for (int side = 0; side < twin.length; side++) {
            if (twin[side] < 0) {
                loops.join(triangles[side], triangles[Topology.next(side)]);
            } else {
                pieces.join(side / 3, across[side]);
            }
        }
        piece = IntStream.range(0, triangles.length / 3).map(pieces::find).toArray();
        pieceCount = renumber(piece, piece.length);
        openingOfSide = new int[twin.length];
        Arrays.setAll(openingOfSide, side -> twin[side] < 0 ? loops.find(triangles[side]) : -1);
        sides = Incidence.of(openingOfSide, renumber(openingOfSide, topology.vertexCount()));
        rim = new boolean[topology.vertexCount()];
        for (int vertex = 0; vertex < rim.length; vertex++) {
            rim[vertex] = !hasWholeFan(topology.cornersOfVertex, twin, vertex);
        }
    }

    public int count() {
        return sides.start().length - 1;
    }

    /** Each side's partner, where its edge has just the two and they run against each other; else -1. */
    private static int[] twins(Topology topology) {
        int[] uses = new int[topology.edgeCount()];
        for (int edge : topology.edgeOfSide) {
            uses[edge]++;
        }
        int[] twin = new int[topology.triangles.length];
        Arrays.fill(twin, -1);
        for (int edge = 0; edge < uses.length; edge++) {
            int one = topology.sidesOfEdge[2 * edge], other = topology.sidesOfEdge[2 * edge + 1];
            if (uses[edge] == 2 && topology.triangles[one] != topology.triangles[other]) {
                twin[one] = other;
                twin[other] = one;
            }
        }
        return twin;
    }

    private static boolean hasWholeFan(Incidence corners, int[] twin, int vertex) {
        int count = corners.start()[vertex + 1] - corners.start()[vertex];
        int first = count == 0 ? -1 : corners.places()[corners.start()[vertex]];
        int corner = first;
        for (int passed = 1; corner >= 0 && passed <= count; passed++) {
            corner = twin[Topology.previous(corner)];
            if (corner == first) {
                return passed == count;
            }
        }
        return false;
    }

    /** Replaces names below {@code bound} by 0, 1, 2 and so on, leaving negative ones, and returns how many differ. */
    private static int renumber(int[] names, int bound) {
        int[] next = new int[bound];
        int count = 0;
        for (int i = 0; i < names.length; i++) {
            if (names[i] >= 0) {
                if (next[names[i]] == 0) {
                    next[names[i]] = ++count;
                }
                names[i] = next[names[i]] - 1;
            }
        }
        return count;
    }
}
