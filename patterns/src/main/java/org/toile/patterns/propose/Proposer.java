package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.drawing.Drawing;
import org.toile.patterns.drawing.DrawnPiece;

/**
 * Proposes how loose pieces make a top, a skirt, a dress or trousers.
 *
 * <p>The result has the pieces that are worn, upright, unfolded, paired and placed; seams that are all marked as
 * proposed; the other pieces as left out; and notes on what was assumed. If no garment is recognised, it has the pieces
 * as they came, no seams, and a note on what is missing.
 */
public final class Proposer {
    /** A top that ends above this distance from the neck can be the bodice of a dress, m. */
    private static final double LONGEST_BODICE = 0.62;

    /** From the base of an average neck to the waist, m. */
    private static final double WAIST = 0.42;

    private Proposer() {}

    /** From the pieces alone, whose names must differ. */
    public static Pattern propose(String name, List<Piece> pieces) {
        List<Cut> cuts = pieces.stream()
                .map(piece -> new Cut(piece, 0, Hint.of(piece.name(), "")))
                .toList();
        return propose(Pattern.of(name, pieces, List.of()), cuts);
    }

    /** With the quantities and labels that the file gives. */
    public static Pattern propose(Drawing drawing) {
        Pattern loose = drawing.unsewn();
        List<Cut> cuts = IntStream.range(0, loose.pieces().size())
                .mapToObj(i -> {
                    DrawnPiece drawn = drawing.pieces().get(i);
                    return new Cut(loose.pieces().get(i), drawn.quantity(), Hint.of(drawn.name(), drawn.label()));
                })
                .toList();
        return propose(loose, cuts);
    }

    private static Pattern propose(Pattern loose, List<Cut> cuts) {
        PatternCheck.check(loose);
        Sewing sewing = new Sewing(cuts);
        Optional<Opening> hem = Tops.assemble(sewing);
        if (hem.isEmpty() || hem.get().down() < LONGEST_BODICE) {
            int bodice = sewing.count();
            Optional<Opening> waist = Trousers.assemble(sewing)
                    .map(opening -> Bands.waist(sewing, opening, 1.6))
                    .or(() -> Skirts.assemble(sewing).map(opening -> Bands.waist(sewing, opening, 5)));
            if (hem.isPresent() && waist.isPresent()) {
                sewing.lower(bodice, hem.get().down() - WAIST - waist.get().down());
                sewing.sew(hem.get(), waist.get());
                hem = Optional.empty();
            }
        }
        hem.ifPresent(opening -> Bands.hem(sewing, opening));

        List<String> notes = new ArrayList<>(loose.notes());
        if (sewing.seams.isEmpty()) {
            notes.add("No seams are proposed: " + missing(sewing) + ". Sew the pieces in the editor.");
            return loose.withNotes(notes);
        }
        notes.addAll(sewing.notes);
        List<Cut> unused = cuts.stream().filter(cut -> !sewing.isUsed(cut)).toList();
        for (Cut cut : unused) {
            if (isShell(cut) && !sewing.isAlternative(cut)) {
                notes.add("\"" + cut.name() + "\" may belong in the garment, but no place was found for it.");
            }
        }
        if (!unused.isEmpty()) {
            notes.add("Left out: " + names(unused) + ".");
        }
        return PatternCheck.check(loose.withPieces(sewing.pieces())
                .withSeams(sewing.seams)
                .withLeftOut(unused.stream().map(Cut::piece).toList())
                .withNotes(notes));
    }

    private static boolean isShell(Cut cut) {
        return !cut.says(Hint.TRIM) && !cut.says(Hint.NECK) && cut.piece().area() > 0.04;
    }

    private static String missing(Sewing sewing) {
        for (Shape shape : List.of(Shape.BODICE, Shape.LEG, Shape.SKIRT, Shape.RAGLAN_BODICE)) {
            List<Cut> found = sewing.all(shape).stream()
                    .filter(sewing::isBestReading)
                    .map(Fit::cut)
                    .toList();
            String kind = shape == Shape.LEG ? "trousers" : shape == Shape.SKIRT ? "a skirt" : "a top";
            if (found.size() == 1) {
                return names(found) + " could be the front or back of " + kind + ", but no piece suits the other";
            } else if (found.size() > 1) {
                return names(found) + " could be parts of " + kind + ", but "
                        + (shape == Shape.RAGLAN_BODICE
                                ? "no raglan sleeve suits them"
                                : "no two make a front and a back with seams of one length");
            }
        }
        return "no piece has the shape and size of the front or back of a top, a skirt or trousers";
    }

    private static String names(List<Cut> cuts) {
        return cuts.stream().map(cut -> "\"" + cut.name() + "\"").collect(Collectors.joining(", "));
    }
}
