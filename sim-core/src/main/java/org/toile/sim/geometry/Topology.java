package org.toile.sim.geometry;

import java.util.Arrays;
import org.joml.Vector3d;

/**
 * How the triangles of a mesh join. A corner is an index into the triangle array; side c runs from corner c to the
 * next corner of the same triangle.
 *
 * <p>Every vertex and edge is owned by one representative triangle, so that a search over triangle pairs meets each
 * vertex-face and edge-edge pair once.
 */
public final class Topology {
    public final int[] triangles;
    public final Incidence cornersOfVertex;
    /** The edge that each side lies on. */
    public final int[] edgeOfSide;
    /** Two sides for each edge; the second is -1 on a boundary. Sides beyond two are not listed. */
    public final int[] sidesOfEdge;
    /** For each triangle, bit k if it owns its corner k and bit 3 + k if it owns its side k. */
    public final byte[] owned;

    public Topology(int[] triangles, int vertexCount) {
        this.triangles = triangles;
        cornersOfVertex = Incidence.of(triangles, vertexCount);
        edgeOfSide = new int[triangles.length];
        owned = new byte[triangles.length / 3];
        Arrays.fill(edgeOfSide, -1);
        IntList sides = new IntList();
        for (int side = 0; side < triangles.length; side++) {
            int from = triangles[side];
            if (cornersOfVertex.places()[cornersOfVertex.start()[from]] == side) {
                owned[side / 3] |= (byte) (1 << (side % 3));
            }
            if (edgeOfSide[side] < 0) {
                owned[side / 3] |= (byte) (8 << (side % 3));
                int twin = nameEdge(side, sides.size() / 2);
                sides.add(side);
                sides.add(twin);
            }
        }
        sidesOfEdge = sides.toArray();
    }

    private int nameEdge(int side, int edge) {
        int from = triangles[side];
        int to = triangles[next(side)];
        int twin = -1;
        for (int i = cornersOfVertex.start()[from]; i < cornersOfVertex.start()[from + 1]; i++) {
            int corner = cornersOfVertex.places()[i];
            int other =
                    triangles[next(corner)] == to ? corner : triangles[previous(corner)] == to ? previous(corner) : -1;
            if (other >= 0) {
                edgeOfSide[other] = edge;
                if (other != side && twin < 0) {
                    twin = other;
                }
            }
        }
        return twin;
    }

    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    public static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    public int vertexCount() {
        return cornersOfVertex.start().length - 1;
    }

    public int edgeCount() {
        return sidesOfEdge.length / 2;
    }

    public int from(int edge) {
        return triangles[sidesOfEdge[2 * edge]];
    }

    public int to(int edge) {
        return triangles[next(sidesOfEdge[2 * edge])];
    }

    public boolean isBoundary(int edge) {
        return sidesOfEdge[2 * edge + 1] < 0;
    }

    /** Each vertex's neighbours along edges. */
    public Incidence neighbours() {
        int[] ends = new int[2 * edgeCount()];
        for (int edge = 0; edge < edgeCount(); edge++) {
            ends[2 * edge] = from(edge);
            ends[2 * edge + 1] = to(edge);
        }
        Incidence found = Incidence.of(ends, vertexCount());
        int[] places = found.places();
        for (int i = 0; i < places.length; i++) {
            places[i] = ends[places[i] ^ 1];
        }
        return found;
    }

    /** The sum of the normals of the triangles round a vertex, each twice as long as its area. */
    public Vector3d normalAt(double[] x, int vertex) {
        int a = 3 * vertex;
        Vector3d sum = new Vector3d();
        for (int i = cornersOfVertex.start()[vertex]; i < cornersOfVertex.start()[vertex + 1]; i++) {
            int corner = cornersOfVertex.places()[i];
            int b = 3 * triangles[next(corner)], c = 3 * triangles[previous(corner)];
            double ux = x[b] - x[a], uy = x[b + 1] - x[a + 1], uz = x[b + 2] - x[a + 2];
            double vx = x[c] - x[a], vy = x[c + 1] - x[a + 1], vz = x[c + 2] - x[a + 2];
            sum.add(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
        }
        return sum;
    }
}
