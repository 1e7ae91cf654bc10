package org.toile.sim.model;

import java.util.Arrays;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;

/** Orders patches breadth-first across the cloth, which keeps the coarse matrix in a narrow band. */
public final class PatchOrder {
    private PatchOrder() {}

    /** Each patch's place in that order. */
    public static int[] ranks(ClothModel model) {
        int count = model.patchStart.length - 1;
        int[] patchOf = new int[model.vertexCount];
        for (int patch = 0; patch < count; patch++) {
            Arrays.fill(patchOf, model.patchStart[patch], model.patchStart[patch + 1], patch);
        }
        Topology topology = model.topology;
        IntList ends = new IntList();
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            if (patchOf[topology.from(edge)] != patchOf[topology.to(edge)]) {
                ends.add(patchOf[topology.from(edge)]);
                ends.add(patchOf[topology.to(edge)]);
            }
        }
        Incidence neighbours = Incidence.of(ends.toArray(), count);
        Arrays.setAll(neighbours.places(), i -> ends.get(neighbours.places()[i] ^ 1));
        int[] order = new Patches(neighbours, 1).order;
        int[] rank = new int[count];
        for (int place = 0; place < count; place++) {
            rank[order[place]] = count - 1 - place;
        }
        return rank;
    }
}
