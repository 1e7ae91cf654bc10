package org.toile.app.editor.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.app.fit.Suitability;
import org.toile.app.project.Garment;
import org.toile.app.size.SizeChart;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;

/** Puts another size of a pattern in the place of the one in use. */
public final class Sizes {
    private Sizes() {}

    /**
     * Keeps the user's name, cloth and choice of body parts; and the seams and construction too, if the pieces have the
     * same edges.
     */
    public static Garment regraded(Garment garment, Pattern graded) {
        Pattern old = garment.pattern();
        Map<String, Piece> earlier = old.pieces().stream().collect(Collectors.toMap(Piece::name, piece -> piece));
        Pattern next = graded.withName(old.name())
                .withFabricAssumed(old.fabricAssumed())
                .withPieces(graded.pieces().stream()
                        .map(piece -> like(piece, earlier.getOrDefault(piece.name(), piece)))
                        .toList());
        Regrading regrading = new Regrading(old, Regrading.handedLike(old, next));
        return garment.withPattern(regrading.isPossible() ? regrading.pattern() : next)
                .tidied();
    }

    /** The garment's sizes, whoever wears it. {@code read} gives its drawing in a size. */
    public static SizeChart chart(Garment garment, Function<String, Pattern> read) {
        Garment plain = unsuited(garment);
        Pattern own = Pieces.worn(plain.pattern());
        Function<String, Pattern> inSize =
                size -> Pieces.worn(regraded(plain, read.apply(size)).pattern());
        return SizeChart.of(
                isGraded(garment) ? inSize.apply(own.size()) : own.withSizes(own.size(), List.of()), inSize);
    }

    public static boolean isGraded(Garment garment) {
        return garment.pattern().sizes().size() > 1 && garment.source().isDrawing();
    }

    /** In the fabric that its sizes are compared in. */
    public static Garment unsuited(Garment garment) {
        return garment.withPattern(Suitability.unsuited(garment.pattern()));
    }

    /** Whether any piece that another size would replace has lost the shape that it came with. */
    public static boolean isAltered(Pattern pattern, Pattern original) {
        Map<String, Piece> given = original.allPieces().stream()
                .collect(Collectors.toMap(Piece::name, piece -> piece, (first, second) -> first));
        return IntStream.range(0, pattern.pieces().size()).anyMatch(index -> {
            Piece piece = pattern.pieces().get(index), was = given.get(piece.name());
            return was == null
                    ? !Plies.isPly(pattern, index)
                    : !piece.outline().equals(was.outline()) || !piece.notches().equals(was.notches());
        });
    }

    static Piece like(Piece piece, Piece earlier) {
        Features chosen = earlier.features();
        Piece cut = piece.withFabric(earlier.fabric())
                .withFeatures(piece.features()
                        .withRole(chosen.role())
                        .withColour(chosen.colour())
                        .withLayers(chosen.layers()));
        if (!(earlier.placement() instanceof Placement.OnBody was)) {
            return cut;
        }
        boolean sameSide = piece.placement() instanceof Placement.OnBody now
                && now.part() == was.part()
                && Math.cos(now.around() - was.around()) > Math.sqrt(0.5);
        return sameSide ? cut : Placing.sendTo(cut, was.part(), was.around());
    }
}
