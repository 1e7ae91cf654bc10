package org.toile.app.dress.make;

import java.util.BitSet;
import java.util.List;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.dress.mesh.RestShapes;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.making.Shell;
import org.toile.sim.geometry.TriangleMesh;

/** The garments' shells on one coarse mesh, which is what gets put on, and the way from there to their whole cloth. */
public final class Shells {
    /** m. */
    private static final double EDGE = 0.04;

    public final Outfit outfit;

    private final List<Shell> shells;

    public Shells(List<Pattern> garments, Outfit whole) {
        shells = garments.stream().map(Shell::of).toList();
        outfit = Outfit.levels(shells.stream().map(shell -> shell.pattern).toList(), EDGE, 0)
                .get(0);
        outfit.showAs(
                whole.labels,
                outfit.labels.stream().mapToInt(panel -> origin(whole, panel)).toArray());
    }

    private int origin(Outfit whole, DrapedPiece panel) {
        return whole.piece(panel.garment(), shells.get(panel.garment()).origin(panel.index()));
    }

    /** Welded positions for the whole cloth, on shells that lie at these. */
    public double[] layOn(double[] positions, RestShapes whole) {
        ShellSurface surface = new ShellSurface(outfit, positions);
        Layup layup = new Layup(whole.outfit.weldedCount);
        for (int garment = 0; garment < shells.size(); garment++) {
            new LayingOn(whole, garment, shells.get(garment), surface, layup).lay();
        }
        for (int vertex = 0; vertex < whole.outfit.flatCount(); vertex++) {
            if (!layup.has(whole.outfit.weldedOf[vertex])) {
                throw PatternException.inPiece(
                        whole.outfit.pieceAt(vertex).name(),
                        "it cannot be laid on the garment: stitch it to the piece that it lies on");
            }
        }
        return Parting.of(new TriangleMesh(layup.positions(), whole.outfit.triangles));
    }

    /** For each welded vertex of the shells, the nearest of the whole cloth. */
    public int[] counterparts(Outfit whole) {
        int[] nearest = new int[outfit.weldedCount];
        BitSet found = new BitSet();
        for (int corner = 0; corner < outfit.triangles.length; corner++) {
            if (!found.get(outfit.triangles[corner])) {
                int piece = origin(whole, outfit.labels.get(outfit.pieceOfTriangle(corner / 3)));
                nearest[outfit.triangles[corner]] =
                        whole.triangles[whole.places.nearestCorner(piece, outfit.places.at(corner))];
                found.set(outfit.triangles[corner]);
            }
        }
        return nearest;
    }
}
