package org.toile.app.editor.edit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toile.app.project.Garment;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;

/** Puts another size of a pattern in the place of the one in use. */
public final class Sizes {
    private Sizes() {}

    /** Keeps the user's name, fabrics and choice of body parts; and the seams too, if the pieces have the same edges. */
    public static Garment regraded(Garment garment, Pattern graded) {
        Pattern old = garment.pattern();
        Map<String, Piece> earlier = old.pieces().stream().collect(Collectors.toMap(Piece::name, piece -> piece));
        Pattern next = graded.withName(old.name())
                .withPieces(graded.pieces().stream()
                        .map(piece -> like(piece, earlier.getOrDefault(piece.name(), piece)))
                        .toList());
        return garment.withPattern(plan(old).equals(plan(next)) ? next.withSeams(old.seams()) : next)
                .tidied();
    }

    private static Piece like(Piece piece, Piece earlier) {
        Piece cut = piece.withFabric(earlier.fabric());
        if (!(earlier.placement() instanceof Placement.OnBody was)) {
            return cut;
        }
        boolean sameSide = piece.placement() instanceof Placement.OnBody now
                && now.part() == was.part()
                && Math.cos(now.around() - was.around()) > Math.sqrt(0.5);
        return sameSide ? cut : Placing.sendTo(cut, was.part(), was.around());
    }

    private static List<Map.Entry<String, Integer>> plan(Pattern pattern) {
        return pattern.pieces().stream()
                .map(piece -> Map.entry(piece.name(), piece.edges().size()))
                .toList();
    }
}
