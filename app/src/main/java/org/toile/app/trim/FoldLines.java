package org.toile.app.trim;

import java.util.Arrays;
import java.util.List;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Creases;
import org.toile.app.surface.FlatPieces;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Pattern;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Tuck;

/** Decides how far each edge of the mesh has to be bent to count as a crease. */
final class FoldLines {
    /** On a fold or a pleat. */
    private static final double PRESSED = Math.toRadians(35);

    /** Elsewhere in a garment that has some; this finds the folds that plies take over from their hosts. */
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
        Pattern pattern = ground.pattern;
        if (pattern.construction(Fold.class).isEmpty()
                && pattern.pieces().stream()
                        .allMatch(piece -> piece.features().pleats().isEmpty())) {
            return;
        }
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            if (ground.draped(piece) >= 0) {
                flat.cornersOf(ground.draped(piece)).forEach(side -> leastOfSide[side] = DOUBLED_BACK);
            }
        }
    }

    void follow(Ground ground) {
        Pattern pattern = ground.pattern;
        for (Fold fold : pattern.construction(Fold.class)) {
            follow(ground.draped(fold.along().piece()), pattern.trace(fold.along()));
        }
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            for (Tuck tuck : Tuck.all(pattern.pieces().get(piece))) {
                for (Trace fold : List.of(tuck.outer(), tuck.inner())) {
                    int draped = ground.draped(piece);
                    Tuck.head(
                                    fold,
                                    Math.max(
                                            tuck.pleat().pressed(), tuck.pleat().stitched()))
                            .ifPresent(pressed -> follow(draped, pressed));
                }
            }
        }
    }

    private void follow(int drapedPiece, Trace line) {
        if (drapedPiece >= 0) {
            for (int side : flat.sidesAlong(drapedPiece, line)) {
                leastOfSide[side] = PRESSED;
            }
        }
    }

    Creases creases() {
        return Creases.of(cloth.surface(), leastOfSide);
    }
}
