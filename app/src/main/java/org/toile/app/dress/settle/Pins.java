package org.toile.app.dress.settle;

import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.drape.Pin;
import org.toile.app.dress.hands.Grip;
import org.toile.app.dress.hands.Hand;
import org.toile.app.dress.hands.Run;
import org.toile.app.dress.mesh.Outfit;
import org.toile.sim.Tie;

/** Turns the user's pins into ties on the nearest vertices of one level. */
public record Pins(Outfit outfit, Run run) implements Hand {
    /** N/m: a garment's weight draws a pin down a centimetre, and a hard pull cannot tear the cloth through the body. */
    private static final double STIFFNESS = 100;

    @Override
    public void hold(Grip grip) {
        for (Pin pin : run.listener.pins()) {
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int vertex = 0; vertex < outfit.flatCount(); vertex++) {
                DrapedPiece piece = outfit.shownAt(vertex);
                double x = outfit.flat[2 * vertex] - pin.point().x();
                double y = outfit.flat[2 * vertex + 1] - pin.point().y();
                if (piece.garment() == pin.garment() && piece.index() == pin.piece() && x * x + y * y < least) {
                    least = x * x + y * y;
                    nearest = vertex;
                }
            }
            if (nearest >= 0) {
                grip.ties().add(Tie.pin(outfit.weldedOf[nearest], run.bones.carry(pin.target()), STIFFNESS));
            }
        }
    }
}
