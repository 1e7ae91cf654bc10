package org.toile.app.dress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.sim.geometry.DisjointSets;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/**
 * A loop of unsewn edge: a neckline, a cuff, a hem.
 *
 * @param edges the two ends of each of its edges
 * @param length of the cloth along it, m
 * @param facing the unit direction out of the garment
 */
record Opening(int[] vertices, int[] edges, double length, Vector3dc centre, Vector3dc facing) {
    /** No limb goes through a shorter loop, m. */
    private static final double SHORTEST = 0.08;

    static List<Opening> all(RestShapes shapes, double[] positions) {
        Topology topology = shapes.topology;
        DisjointSets loops = new DisjointSets(topology.vertexCount());
        List<Integer> rim = new ArrayList<>();
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if (topology.isBoundary(edge)) {
                loops.join(topology.from(edge), topology.to(edge));
                rim.add(edge);
            }
        }
        Map<Integer, List<Integer>> edgesOfLoop = new TreeMap<>();
        rim.forEach(edge -> edgesOfLoop
                .computeIfAbsent(loops.find(topology.from(edge)), k -> new ArrayList<>())
                .add(edge));
        return edgesOfLoop.values().stream()
                .map(edges -> of(edges, shapes, positions))
                .filter(opening -> opening.length > SHORTEST)
                .toList();
    }

    private static Opening of(List<Integer> edges, RestShapes shapes, double[] positions) {
        Topology topology = shapes.topology;
        Vector3d centre = new Vector3d();
        double length = 0;
        int[] ends = new int[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            int edge = edges.get(i);
            ends[2 * i] = topology.from(edge);
            ends[2 * i + 1] = topology.to(edge);
            length += shapes.edgeLength[edge];
            centre.fma(
                    shapes.edgeLength[edge] / 2,
                    Vertices.get(positions, ends[2 * i]).add(Vertices.get(positions, ends[2 * i + 1])));
        }
        centre.div(length);
        Vector3d facing = new Vector3d();
        for (int i = 0; i < ends.length; i += 2) {
            facing.add(Vertices.get(positions, ends[i + 1])
                    .sub(centre)
                    .cross(Vertices.get(positions, ends[i]).sub(centre)));
        }
        return new Opening(Arrays.stream(ends).distinct().toArray(), ends, length, centre, Vertices.unit(facing));
    }
}
