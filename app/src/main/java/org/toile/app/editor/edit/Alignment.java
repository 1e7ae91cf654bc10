package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.making.Overlay;

/**
 * How a piece lies on another of its shape, right side up. A proposal turns pieces as it likes, and the user's are to
 * stay as they are.
 *
 * @param shift its edge 0 lies on this edge of the other
 */
record Alignment(Overlay overlay, int shift) {
    /** m. */
    private static final double SAME = 5e-4;

    /** The one that turns it least, if they have one shape. */
    static Optional<Alignment> of(Piece piece, Piece other) {
        if (piece.edges().size() != other.edges().size()) {
            return Optional.empty();
        }
        List<Point> own = samples(piece, 0);
        List<Alignment> found = new ArrayList<>();
        for (int shift = 0; shift < piece.edges().size(); shift++) {
            if (Math.abs(piece.edges().get(0).length()
                            - other.edges().get(shift).length())
                    < SAME) {
                List<Point> theirs = samples(other, shift);
                Overlay overlay = Overlay.fitted(false, own, theirs);
                if (IntStream.range(0, own.size())
                        .allMatch(i -> overlay.apply(own.get(i)).distance(theirs.get(i)) < SAME)) {
                    found.add(new Alignment(overlay, shift));
                }
            }
        }
        return found.stream().min(Comparator.comparingDouble(way -> Math.abs(way.overlay.turn())));
    }

    /** The same garment, with one of its pieces given the other's outline and coordinates. */
    Pattern applied(Pattern pattern, int index, Piece other) {
        Piece piece = pattern.pieces().get(index);
        int count = piece.edges().size();
        Placement place = piece.placement() instanceof Placement.OnBody on
                ? new Placement.OnBody(
                        on.part(), overlay.apply(on.anchor()), on.down(), on.around(), on.turn() - overlay.turn())
                : other.placement();
        Piece laid = other.withFabric(piece.fabric())
                .withPlacement(place)
                .withFeatures(piece.features().mapped(overlay::apply));
        return Carrying.UNCHANGED
                .edgesOf(index, part -> List.of(new Part(index, (part.edge() + shift) % count, part.from(), part.to())))
                .moving(index, overlay::apply)
                .onto(pattern, Lists.with(pattern.pieces(), index, laid));
    }

    /** The start and the middle of each edge. */
    private static List<Point> samples(Piece piece, int first) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < piece.edges().size(); i++) {
            Edge edge = piece.edges().get((first + i) % piece.edges().size());
            points.addAll(List.of(edge.start(), edge.trace().at(0.5)));
        }
        return points;
    }
}
