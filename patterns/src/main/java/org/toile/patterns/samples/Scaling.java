package org.toile.patterns.samples;

import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;

/** Makes a draft larger or smaller as a whole, which keeps the sides of each seam matched. */
final class Scaling {
    private Scaling() {}

    /** Only for a sample, whose pieces have no holes or notches. */
    static Pattern of(Pattern draft, double factor) {
        return draft.withPieces(
                draft.pieces().stream().map(piece -> of(piece, factor)).toList());
    }

    private static Piece of(Piece piece, double factor) {
        Placement.OnBody place = (Placement.OnBody) piece.placement();
        return piece.withOutline(piece.outline().mapped(point -> point.times(factor)))
                .withPlacement(new Placement.OnBody(
                        place.part(),
                        place.anchor().times(factor),
                        place.down() * factor,
                        place.around(),
                        place.turn()));
    }
}
