package org.toile.patterns.mesh;

import java.util.List;
import org.toile.patterns.DisjointSets;

/**
 * All pieces of a pattern as flat triangles, not yet sewn. The arrays are read-only.
 *
 * @param edge the mean edge length aimed at, m
 * @param flat x, y of each vertex in its piece's own coordinates, m
 * @param pieceOfVertex index into the pattern's pieces
 * @param triangles three vertices each, counter-clockwise
 * @param seams the paired vertices of every seam that is welded, in the pattern's order, and then of zips and darts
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

    /** What each vertex becomes when the seams are closed, numbered from 0 in order of appearance. */
    public int[] welded() {
        DisjointSets welds = new DisjointSets(vertexCount());
        for (SewnPath path : seams) {
            for (int i = 0; i < path.a.length; i++) {
                welds.join(path.a[i], path.b[i]);
            }
        }
        int[] welded = new int[vertexCount()];
        for (int vertex = 0, count = 0; vertex < welded.length; vertex++) {
            welded[vertex] = welds.find(vertex) == vertex ? count++ : welded[welds.find(vertex)];
        }
        return welded;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }
}
