package org.toile.patterns.samples;

import java.util.function.UnaryOperator;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;

/** Makes a draft larger or smaller as a whole, which keeps the sides of each seam matched. */
final class Scaling {
    private Scaling() {}

    /** Only for a sample, whose pieces have no holes or notches. */
    static Pattern of(Pattern draft, double factor) {
        return draft.withPieces(
                        draft.pieces().stream().map(piece -> of(piece, factor)).toList())
                .withConstruction(draft.construction().stream()
                        .map(step -> of(step, factor))
                        .toList());
    }

    private static Construction of(Construction step, double factor) {
        if (step instanceof Elastic elastic) {
            return new Elastic(elastic.along(), factor * elastic.length(), factor * elastic.stiffness());
        } else if (step instanceof Hem hem) {
            return new Hem(hem.along(), factor * hem.depth());
        } else if (step instanceof Topstitching thread) {
            return new Topstitching(thread.along(), factor * thread.inset());
        } else if (step instanceof Button button) {
            UnaryOperator<Spot> scaled =
                    spot -> new Spot(spot.piece(), spot.point().times(factor));
            return new Button(
                    scaled.apply(button.hole()),
                    scaled.apply(button.button()),
                    factor * button.diameter(),
                    button.fastened());
        }
        return step;
    }

    private static Piece of(Piece piece, double factor) {
        Placement.OnBody place = (Placement.OnBody) piece.placement();
        return piece.withOutline(piece.outline().mapped(point -> point.times(factor)))
                .withFeatures(piece.features().mapped(point -> point.times(factor)))
                .withPlacement(new Placement.OnBody(
                        place.part(),
                        place.anchor().times(factor),
                        place.down() * factor,
                        place.around(),
                        place.turn()));
    }
}
