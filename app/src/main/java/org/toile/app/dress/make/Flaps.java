package org.toile.app.dress.make;

import java.util.BitSet;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.patterns.making.FoldLine;
import org.toile.patterns.making.Shell;
import org.toile.sim.geometry.IntList;
import org.toile.sim.geometry.Topology;

/** Finds the cloth that roll lines turn back: collars' falls, lapels, cuffs that turn up. */
final class Flaps {
    private Flaps() {}

    /** For each triangle of the outfit: 1 if it is turned over this garment's shell, -1 if under it, and else 0. */
    static int[] of(RestShapes shapes, int garment, Shell shell) {
        Outfit outfit = shapes.outfit;
        Topology topology = shapes.topology;
        int[] ways = new int[topology.edgeCount()];
        for (FoldLine fold : FoldLine.all(shell.whole, shell.order)) {
            if (fold.turnsBack(shell.whole)) {
                for (int side : outfit.places.sidesAlong(outfit.piece(garment, fold.piece()), fold.trace())) {
                    ways[topology.edgeOfSide[side]] = (int) Math.signum(fold.angle());
                }
            }
        }
        int[] turned = new int[topology.triangles.length / 3];
        BitSet seen = new BitSet();
        IntList queue = new IntList();
        for (int piece = 0; piece < shell.whole.pieces().size(); piece++) {
            for (int triangle :
                    outfit.places.trianglesOf(outfit.piece(garment, piece)).toArray()) {
                if (shell.panelAt(piece, outfit.places.centre(triangle)).isPresent()) {
                    seen.set(triangle);
                    queue.add(triangle);
                }
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            int triangle = queue.get(i);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int edge = topology.edgeOfSide[side];
                int twin = topology.sidesOfEdge[2 * edge] + topology.sidesOfEdge[2 * edge + 1] - side;
                if (twin >= 0 && !seen.get(twin / 3)) {
                    seen.set(twin / 3);
                    turned[twin / 3] = ways[edge] == 0 ? turned[triangle] : turned[triangle] == 0 ? ways[edge] : 0;
                    queue.add(twin / 3);
                }
            }
        }
        return turned;
    }
}
