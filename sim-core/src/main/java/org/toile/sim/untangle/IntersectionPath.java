package org.toile.sim.untangle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;

/**
 * One connected curve along which a mesh passes through itself. It leaves a trace on each of two sheets, and ends, if
 * it is not closed, on a boundary or at a loop vertex, where the two traces meet.
 *
 * @param crossings in the order of a walk along the curve
 */
record IntersectionPath(List<Crossing> crossings, List<Integer> loopVertices) {
    /**
     * An edge through a triangle.
     *
     * @param sheet +1 or -1, for which of the two sheets the edge lies in
     */
    record Crossing(int edge, int face, int sheet) {}

    /** Joins pairs of edge and face into paths. Two are neighbours when they end one pair of triangles' segment. */
    static List<IntersectionPath> trace(IntList pairs, Topology topology) {
        Map<Long, List<Integer>> bySegment = new HashMap<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            for (int owner : trianglesOf(topology, pairs.get(i))) {
                bySegment
                        .computeIfAbsent(key(owner, pairs.get(i + 1)), k -> new ArrayList<>())
                        .add(i);
            }
        }
        int[] sheet = new int[pairs.size()];
        List<IntersectionPath> paths = new ArrayList<>();
        for (int seed = 0; seed < pairs.size(); seed += 2) {
            if (sheet[seed] == 0) {
                paths.add(walk(seed, pairs, topology, bySegment, sheet));
            }
        }
        return paths;
    }

    private static IntersectionPath walk(
            int seed, IntList pairs, Topology topology, Map<Long, List<Integer>> bySegment, int[] sheet) {
        IntersectionPath path = new IntersectionPath(new ArrayList<>(), new ArrayList<>());
        Deque<Integer> waiting = new ArrayDeque<>(List.of(seed));
        sheet[seed] = 1;
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            int face = pairs.get(at + 1);
            path.crossings.add(new Crossing(pairs.get(at), face, sheet[at]));
            for (int owner : trianglesOf(topology, pairs.get(at))) {
                for (int corner = 0; corner < 9; corner++) {
                    if (topology.triangles[3 * owner + corner / 3] == topology.triangles[3 * face + corner % 3]) {
                        path.loopVertices.add(topology.triangles[3 * face + corner % 3]);
                    }
                }
                for (int other : bySegment.getOrDefault(key(owner, face), List.of())) {
                    if (sheet[other] == 0) {
                        sheet[other] = pairs.get(other + 1) == face ? sheet[at] : -sheet[at];
                        waiting.push(other);
                    }
                }
            }
        }
        return path;
    }

    static int[] trianglesOf(Topology topology, int edge) {
        int first = topology.sidesOfEdge[2 * edge] / 3;
        return topology.isBoundary(edge)
                ? new int[] {first}
                : new int[] {first, topology.sidesOfEdge[2 * edge + 1] / 3};
    }

    private static long key(int a, int b) {
        return (long) Math.min(a, b) * 0x7fff_ffffL + Math.max(a, b);
    }
}
