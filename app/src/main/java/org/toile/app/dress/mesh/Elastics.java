package org.toile.app.dress.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.patterns.Construction.Elastic;
import org.toile.sim.Tie;
import org.toile.sim.geometry.Topology;

/** Shares each elastic out among the mesh edges that it is sewn along. */
public final class Elastics {
    /**
     * The elastic on one edge.
     *
     * @param length relaxed, m
     * @param stiffness N per unit strain
     */
    record Strand(int edge, double length, double stiffness) {}

    private Elastics() {}

    static List<Strand> strands(Outfit outfit, Topology topology, double[] edgeLength) {
        List<Strand> strands = new ArrayList<>();
        for (int garment = 0; garment < outfit.garments.size(); garment++) {
            int own = garment;
            for (Elastic elastic : outfit.garments.get(garment).construction(Elastic.class)) {
                int[] edges = elastic.along().stream()
                        .flatMapToInt(track -> Arrays.stream(outfit.sidesAlong(own, track)))
                        .map(side -> topology.edgeOfSide[side])
                        .distinct()
                        .toArray();
                double cloth = Arrays.stream(edges)
                        .mapToDouble(edge -> edgeLength[edge])
                        .sum();
                for (int edge : edges) {
                    strands.add(new Strand(edge, elastic.length() * edgeLength[edge] / cloth, elastic.stiffness()));
                }
            }
        }
        return strands;
    }

    public static List<Tie> ties(RestShapes shapes) {
        Topology topology = shapes.topology;
        return strands(shapes.outfit, topology, shapes.edgeLength).stream()
                .map(strand -> Tie.cord(
                        topology.from(strand.edge),
                        topology.to(strand.edge),
                        strand.length,
                        strand.stiffness / strand.length))
                .toList();
    }
}
