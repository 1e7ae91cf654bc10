package org.toile.app.trim;

import java.util.Arrays;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Creases;
import org.toile.app.surface.FlatPieces;
import org.toile.patterns.making.FoldLine;

/** Decides how far each edge of the mesh has to be bent to count as a crease. */
final class FoldLines {
    /** On a fold or a pleat. */
    private static final double PRESSED = Math.toRadians(35);

    /** Elsewhere in a garment that has some; this finds them in moving cloth, and pleats beyond their pressing. */
    private static final double DOUBLED_BACK = Math.toRadians(100);

    private final DrapedMesh cloth;
    private final FlatPieces flat;
    private final double[] leastOfSide;

    FoldLines(DrapedMesh cloth, FlatPieces flat) {
        this.cloth = cloth;
        this.flat = flat;
        leastOfSide = new double[cloth.flatTriangles().length];
        Arrays.fill(leastOfSide, Double.POSITIVE_INFINITY);
    }

    void allowAnywhere(Ground ground) {
        if (ground.folds.isEmpty()) {
            return;
        }
        for (int piece = 0; piece < ground.pattern.pieces().size(); piece++) {
            if (ground.draped(piece) >= 0) {
                flat.cornersOf(ground.draped(piece)).forEach(side -> leastOfSide[side] = DOUBLED_BACK);
            }
        }
    }

    void follow(Ground ground) {
        for (FoldLine fold : ground.folds) {
            if (ground.draped(fold.piece()) >= 0) {
                for (int side : flat.sidesAlong(ground.draped(fold.piece()), fold.trace())) {
                    leastOfSide[side] = PRESSED;
                }
            }
        }
    }

    Creases creases() {
        return Creases.of(cloth.surface(), leastOfSide);
    }
}
