package org.toile.app.editor.flat;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Corners;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;

/** Does something at a clicked place on an outline, and shows how far that is from the edge's ends. */
record MarkGesture(Board board, @Override String hint, Consumer<Spot> mark) implements Gesture {
    static Gesture addingPoints(Board board) {
        return new MarkGesture(
                board,
                "Click an edge to divide it with a new point.",
                spot -> board.session.editPattern("add point", pattern -> Corners.add(pattern, spot)));
    }

    static Gesture notching(Board board) {
        return new MarkGesture(
                board,
                "Click an edge to add a notch, or a notch to remove it.",
                spot -> board.session.editPiece(
                        "notch", spot.piece(), piece -> Shaping.toggleNotch(piece, spot.on(piece), board.reach())));
    }

    @Override
    public void press(Pointer pointer) {
        board.spotAt(pointer.at()).map(board::snapped).ifPresent(mark);
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Optional.ofNullable(pointer).flatMap(board::spotAt).map(board::snapped).ifPresent(spot -> {
            Units units = board.session.units();
            double length = board.piece(spot.piece()).edges().get(spot.edge()).length();
            pen.dot(board.laid(spot), 4.5, Palette.ACCENT, Color.WHITE);
            pen.readout(
                    units.number(spot.share() * length) + " | " + units.text((1 - spot.share()) * length),
                    board.laid(spot));
        });
    }
}
