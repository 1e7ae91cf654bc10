package org.toile.app.dress;

import java.util.ArrayList;
import java.util.List;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.drape.Pin;
import org.toile.sim.Tie;

/** Turns the user's pins into ties on the nearest vertices of one level. */
record Pins(Outfit outfit) {
    /** N/m: a garment's weight draws a pin down a centimetre, and a hard pull cannot tear the cloth through the body. */
    private static final double STIFFNESS = 100;

    List<Tie> ties(List<Pin> pins) {
        List<Tie> ties = new ArrayList<>();
        for (Pin pin : pins) {
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
                DrapedPiece piece = outfit.labels.get(outfit.pieceOfVertex[vertex]);
                double x = outfit.flat[2 * vertex] - pin.point().x();
                double y = outfit.flat[2 * vertex + 1] - pin.point().y();
                if (piece.garment() == pin.garment() && piece.index() == pin.piece() && x * x + y * y < least) {
                    least = x * x + y * y;
                    nearest = vertex;
                }
            }
            if (nearest >= 0) {
                ties.add(Tie.pin(outfit.weldedOf[nearest], pin.target(), STIFFNESS));
            }
        }
        return ties;
    }
}
