package org.toile.app.editor.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;

/** Makes the two sides of a seam the same length. */
public final class Truing {
    private Truing() {}

    /** Lengthens the shorter side, or shortens the longer, at whichever end does least harm. A dart's legs meet half way. */
    public static Pattern trued(Pattern pattern, int index, boolean lengthen) {
        Optional<Dart> dart = Dart.ofSeam(pattern, index);
        if (dart.isPresent()) {
            return Darts.evened(pattern, dart.get());
        }
        Seam seam = pattern.seams().get(index), closed = Seams.takenUp(pattern, seam);
        double excess = pattern.length(closed.a()) - pattern.length(closed.b());
        List<Part> side = (excess < 0) == lengthen ? seam.a() : seam.b();
        Part last = Stream.of(side.get(0).reversed(), side.get(side.size() - 1))
                .min(Comparator.<Part, Boolean>comparing(part -> endsAtSeam(pattern, part))
                        .thenComparingDouble(part -> height(pattern, part)))
                .orElseThrow();
        Piece piece = pattern.pieces().get(last.piece());
        double length = piece.edges().get(last.edge()).length()
                + (lengthen ? 1 : -1) * Math.abs(excess / (last.to() - last.from()));
        if (length < Seams.TOLERANCE) {
            throw new PatternException("the sides differ by more than the length of the edge that would be shortened");
        }
        return Pieces.with(
                pattern,
                last.piece(),
                Shaping.withLength(
                        piece, last.edge(), length, last.isForward() ? Shaping.Moving.END : Shaping.Moving.START));
    }

    /** Whether the edge that follows a stretch is sewn too, and so would change its own seam. */
    private static boolean endsAtSeam(Pattern pattern, Part part) {
        int next = Math.floorMod(
                part.edge() + (part.isForward() ? 1 : -1),
                pattern.pieces().get(part.piece()).edges().size());
        return Seams.overlap(Seams.parts(pattern), List.of(Part.forward(part.piece(), next)));
    }

    private static double height(Pattern pattern, Part part) {
        Trace trace = pattern.trace(part);
        return trace.at(1)
                .minus(trace.at(0))
                .unit()
                .dot(Placing.up(pattern.pieces().get(part.piece())));
    }
}
