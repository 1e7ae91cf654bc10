package org.toile.app.dress.model;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.toile.app.dress.mesh.Outfit;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;

/** What a pattern's file says about where its pieces belong, by welded vertex. Most files say only some of it. */
final class Hints {
    private final Outfit outfit;
    private final int[] flatOf;

    Hints(Outfit outfit) {
        this.outfit = outfit;
        flatOf = new int[outfit.weldedCount];
        for (int flat = 0; flat < outfit.flatCount(); flat++) {
            flatOf[outfit.weldedOf[flat]] = flat;
        }
    }

    int layer(int vertex) {
        return outfit.labels.get(outfit.pieceOfVertex[flatOf[vertex]]).garment();
    }

    BitSet piecesAt(IntStream vertices) {
        BitSet given = new BitSet();
        vertices.forEach(given::set);
        BitSet pieces = new BitSet();
        IntStream.range(0, outfit.flatCount())
                .filter(flat -> given.get(outfit.weldedOf[flat]))
                .forEach(flat -> pieces.set(outfit.pieceOfVertex[flat]));
        return pieces;
    }

    IntStream verticesOf(BitSet pieces) {
        return IntStream.range(0, outfit.flatCount())
                .filter(flat -> pieces.get(outfit.pieceOfVertex[flat]))
                .map(flat -> outfit.weldedOf[flat]);
    }

    boolean isOnArm(int vertex) {
        Piece piece = outfit.pieceAt(flatOf[vertex]);
        return piece.label().equals("arm")
                || (piece.placement() instanceof Placement.OnBody place
                        && (place.part() == BodyPart.LEFT_ARM || place.part() == BodyPart.RIGHT_ARM));
    }

    /** Whether it was placed on a part of the body, and not merely somewhere in space. */
    boolean isPlacedOnBody(int vertex) {
        return outfit.pieceAt(flatOf[vertex]).placement() instanceof Placement.OnBody;
    }

    boolean isStrapless(int vertex) {
        return outfit.pieceAt(flatOf[vertex]).edgeLabels().containsValue("strapless_top");
    }
}
