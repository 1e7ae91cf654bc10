package org.toile.patterns.mesh;

import java.util.List;

/**
 * All pieces of a pattern as flat triangles, not yet sewn. The arrays are read-only.
 *
 * @param edge the mean edge length aimed at, m
 * @param flat x, y of each vertex in its piece's own coordinates, m
 * @param pieceOfVertex index into the pattern's pieces
 * @param triangles three vertices each, counter-clockwise
 * @param seams the paired vertices of every seam, in the pattern's order
 * @param parents for each vertex, the two vertices of the next coarser mesh that it lies midway between (the same one
 *     twice if it was there already); empty on the coarsest mesh
 */
public record PatternMesh(
        double edge, double[] flat, int[] pieceOfVertex, int[] triangles, List<SewnPath> seams, int[] parents) {

    /** Vertex {@code a[i]} is sewn to {@code b[i]}. A side that runs over several pieces lists both ends of each. */
    public record SewnPath(int[] a, int[] b) {}

    public int vertexCount() {
        return pieceOfVertex.length;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }
}
