package org.toile.app.dress.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;

/**
 * Sewn cloth as a tape knows it: how its triangles join, and how long their edges are. None of that depends on how it
 * lies.
 *
 * @param edgeLength m
 */
public record Surface(Topology topology, double[] edgeLength) {
    public int vertexCount() {
        return topology.vertexCount();
    }

    public int triangleCount() {
        return topology.triangles.length / 3;
    }

    /** Corner 3t + k is corner k of triangle t. */
    public int vertexAt(int corner) {
        return topology.triangles[corner];
    }

    public int[] cornersOf(int vertex) {
        Incidence corners = topology.cornersOfVertex;
        return Arrays.copyOfRange(corners.places(), corners.start()[vertex], corners.start()[vertex + 1]);
    }

    /** Those across an inner edge are listed twice. */
    public IntStream neighboursOf(int vertex) {
        return Arrays.stream(cornersOf(vertex))
                .flatMap(corner -> IntStream.of(vertexAt(Topology.next(corner)), vertexAt(Topology.previous(corner))));
    }

    /** The side of another triangle that lies along this one, or -1 on an unsewn edge. */
    public int twin(int side) {
        int edge = topology.edgeOfSide[side];
        return topology.sidesOfEdge[2 * edge + (topology.sidesOfEdge[2 * edge] == side ? 1 : 0)];
    }

    /** Of the side that runs from a corner to the next, m. */
    public double sideLength(int corner) {
        return edgeLength[topology.edgeOfSide[corner]];
    }

    /** Lays a triangle flat with a corner at the origin and the next on the x axis, and returns the third. */
    public Vector2d apex(int corner) {
        double base = sideLength(corner);
        double near = sideLength(Topology.previous(corner));
        double far = sideLength(Topology.next(corner));
        double x = (base * base + near * near - far * far) / (2 * base);
        // Gathering can shorten a side until the three no longer meet.
        return new Vector2d(x, Math.sqrt(Math.max(0.01 * near * near, near * near - x * x)));
    }

    /** The vertices that can be reached from some seeds without leaving those that pass a test. */
    public boolean[] flood(int[] seeds, IntPredicate within) {
        boolean[] reached = new boolean[vertexCount()];
        IntList found = new IntList();
        Arrays.stream(seeds).forEach(found::add);
        for (int i = 0; i < found.size(); i++) {
            int vertex = found.get(i);
            if (!reached[vertex] && within.test(vertex)) {
                reached[vertex] = true;
                neighboursOf(vertex).filter(other -> !reached[other]).forEach(found::add);
            }
        }
        return reached;
    }
}
