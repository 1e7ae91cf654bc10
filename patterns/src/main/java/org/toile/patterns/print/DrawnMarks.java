package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.drawing.DrawnPiece;
import org.toile.patterns.drawing.Markings;
import org.toile.patterns.making.Cuts;

/** The marks that a reader found inside a piece. */
final class DrawnMarks {
    /** Readers keep only the places of buttons and holes, so all are drawn at a shirt's size, m. */
    private static final double BUTTON = 0.012;

    private DrawnMarks() {}

    static List<Mark> of(DrawnPiece drawn, Piece piece) {
        Markings found = drawn.markings();
        Point half = piece.grain().times(BUTTON / 2);
        List<Mark> marks = new ArrayList<>(List.of(new Mark(Mark.Kind.LINE, found.lines())));
        found.buttons().forEach(at -> marks.add(Mark.button(at, BUTTON)));
        found.buttonholes().forEach(at -> marks.add(Mark.buttonhole(at.minus(half), at.plus(half))));
        found.darts()
                .forEach(dart -> marks.add(new Mark(
                        Mark.Kind.DART,
                        Cuts.legs(dart).stream().map(Edge::points).toList())));
        return marks;
    }
}
