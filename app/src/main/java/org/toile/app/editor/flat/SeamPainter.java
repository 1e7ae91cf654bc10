package org.toile.app.editor.flat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Proposals;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;

/** Draws each seam in its colour on both its sides, with an arrow for its direction and a numbered tag. */
record SeamPainter(Board board, Pen pen) {
    void lines(int index) {
        Seam seam = board.pattern().seams().get(index);
        Color colour = Palette.seam(index);
        boolean selected = isSelected(index);
        for (Part part : Seams.parts(seam)) {
            Trace trace = new Trace(board.laid(part));
            if (selected) {
                pen.line(trace.points(), colour.deriveColor(0, 1, 1, 0.3), 11);
            } else if (seam.isDoubtful()) {
                pen.line(trace.points(), Palette.DOUBT.deriveColor(0, 1, 1, 0.55), 11);
            }
            pen.line(trace.points(), colour, 3, seam.proposed() ? new double[] {6, 4} : new double[0]);
            if (trace.length() > pen.metres(26)) {
                pen.arrowhead(trace.at(0.85), Pen.tangent(trace, 0.82), 9, colour);
            }
        }
        for (int end = 0; selected && end <= 1; end++) {
            Point a = board.laid(Seams.along(board.pattern(), seam.a(), end));
            Point b = board.laid(Seams.along(board.pattern(), seam.b(), end));
            pen.line(List.of(a, b), colour, 1, 3, 3);
        }
    }

    /** Where the selected seam might go instead, lettered as on its page. */
    private void partners(int index) {
        List<List<Part>> partners = Proposals.partners(board.pattern(), index);
        for (int rank = 0; rank < partners.size(); rank++) {
            String letter = Names.partner(rank);
            for (Part part : partners.get(rank)) {
                Trace trace = new Trace(board.laid(part));
                Point outwards = Pen.tangent(trace, 0.5).left().times(part.isForward() ? -1 : 1);
                pen.line(trace.points(), Palette.INK.deriveColor(0, 1, 1, 0.25), 9);
                pen.label(letter, pen.beside(letter, trace.at(0.5), outwards, 6), Color.WHITE, Palette.INK);
            }
        }
    }

    /** The longer side's tag also says by how much it is longer. */
    void tags(int index) {
        Pattern pattern = board.pattern();
        Seam seam = pattern.seams().get(index);
        Seam closed = Seams.takenUp(pattern, seam);
        double excess = pattern.length(closed.a()) - pattern.length(closed.b());
        tag(index, seam.a(), excess);
        tag(index, seam.b(), -excess);
        if (isSelected(index)) {
            partners(index);
        }
    }

    private void tag(int index, List<Part> side, double excess) {
        Part longest = Collections.max(
                side,
                Comparator.comparingDouble(part -> board.pattern().trace(part).length()));
        Trace trace = new Trace(board.laid(longest));
        if (trace.length() < pen.metres(24) && !isSelected(index)) {
            return;
        }
        boolean hasRoom = trace.length() > pen.metres(70) || isSelected(index);
        String text = (index + 1)
                + (excess > Seams.TOLERANCE && hasRoom
                        ? "  +" + board.session.units().number(excess)
                        : "");
        for (double share : new double[] {0.5, 0.3, 0.7}) {
            Point inwards = Pen.tangent(trace, share).left().times(longest.isForward() ? 1 : -1);
            Optional<Rectangle2D> box =
                    pen.label(text, pen.beside(text, trace.at(share), inwards, 4), Color.WHITE, Palette.seam(index));
            if (box.isPresent()) {
                board.tags.add(new Board.Tag(index, box.get()));
                return;
            }
        }
    }

    private boolean isSelected(int index) {
        Selection selection = board.document().selection();
        return selection.kind() == Kind.SEAM && selection.index() == index;
    }
}
