package org.toile.app.editor.flat;

import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Cutting;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;

/** Splits a piece along a straight line between two clicks on its outline. */
final class SplitGesture implements Gesture {
    private final Board board;
    private @Nullable Spot start;

    SplitGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return start == null
                ? "Click the outline where the cut starts."
                : "Click where the cut ends, on the same piece. Esc starts again.";
    }

    @Override
    public void press(Pointer pointer) {
        Spot from = start;
        if (from == null) {
            start = board.spotAt(pointer.at()).map(board::snapped).orElse(null);
        } else {
            Spot to = end(from, pointer.at());
            start = null;
            board.session.editGarment(
                    "split piece",
                    garment -> Cutting.split(garment, board.document().symmetry(), from, to));
        }
    }

    @Override
    public boolean key(KeyCode code) {
        boolean cancels = code == KeyCode.ESCAPE && start != null;
        start = cancels ? null : start;
        return cancels;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        if (pointer == null) {
            return;
        }
        Optional<Spot> next =
                start == null ? board.spotAt(pointer).map(board::snapped) : Optional.of(end(start, pointer));
        if (start != null) {
            pen.line(List.of(board.laid(start), board.laid(end(start, pointer))), Palette.INK, 1.5, 6, 4);
            pen.dot(board.laid(start), 4.5, Palette.ACCENT, Color.WHITE);
        }
        next.ifPresent(spot -> pen.dot(board.laid(spot), 4.5, Palette.ACCENT, Color.WHITE));
    }

    private Spot end(Spot from, Point at) {
        return board.snapped(board.spotOn(from.piece(), at));
    }
}
