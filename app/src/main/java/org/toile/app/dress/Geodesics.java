package org.toile.app.dress;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;

/** Distances through the sewn cloth, which do not depend on how it lies. */
final class Geodesics {
    /** Paths along the edges of an even mesh are about this much longer than straight ones. */
    private static final double ZIGZAG = 1.08;

    private record Reached(int vertex, double distance) {}

    private Geodesics() {}

    /** Each vertex's distance from the nearest source; infinite where no cloth joins them. */
    static double[] from(int[] sources, RestShapes shapes) {
        return search(sources, shapes, edge -> shapes.edgeLength[edge] / ZIGZAG);
    }

    /** The same, counted in edges. */
    static double[] hops(int[] sources, RestShapes shapes) {
        return search(sources, shapes, edge -> 1);
    }

    private static double[] search(int[] sources, RestShapes shapes, IntToDoubleFunction length) {
        Topology topology = shapes.topology;
        Incidence corners = topology.cornersOfVertex;
        double[] distance = new double[topology.vertexCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        for (int source : sources) {
            distance[source] = 0;
            queue.add(new Reached(source, 0));
        }
        while (!queue.isEmpty()) {
            Reached at = queue.remove();
            for (int i = corners.start()[at.vertex];
                    at.distance == distance[at.vertex] && i < corners.start()[at.vertex + 1];
                    i++) {
                int corner = corners.places()[i];
                for (int side : new int[] {corner, Topology.previous(corner)}) {
                    int other = topology.triangles[side == corner ? Topology.next(corner) : side];
                    double further = at.distance + length.applyAsDouble(topology.edgeOfSide[side]);
                    if (further < distance[other]) {
                        distance[other] = further;
                        queue.add(new Reached(other, further));
                    }
                }
            }
        }
        return distance;
    }
}
