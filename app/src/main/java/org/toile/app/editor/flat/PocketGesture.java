package org.toile.app.editor.flat;

import java.util.List;
import java.util.OptionalInt;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Pockets;
import org.toile.app.editor.ui.Palette;
import org.toile.app.project.Extent;
import org.toile.patterns.Point;

/** Adds a patch pocket: a drag cuts a new one where it is to lie, and a click picks up a piece to put down. */
final class PocketGesture implements Gesture {
    private final Board board;
    private @Nullable Point pressed;
    private OptionalInt carried = OptionalInt.empty();

    PocketGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return carried.isPresent()
                ? "Click where the pocket goes, on another piece. Esc starts again."
                : "Drag a rectangle on a piece for a new pocket, or click a piece that is to be one.";
    }

    @Override
    public void press(Pointer pointer) {
        pressed = pointer.at();
    }

    @Override
    public void release(Pointer pointer) {
        Point from = pressed;
        Point to = pointer.at();
        pressed = null;
        if (from == null) {
            return;
        }
        if (carried.isPresent()) {
            int pocket = carried.getAsInt();
            board.pieceAt(to).ifPresent(host -> {
                carried = OptionalInt.empty();
                board.add("add pocket", pattern -> Pockets.place(pattern, pocket, host, to.minus(board.offset(host))));
            });
        } else if (from.distance(to) < board.reach()) {
            board.pieceAt(to).ifPresent(piece -> carried = OptionalInt.of(piece));
        } else {
            board.pieceAt(from.towards(to, 0.5)).ifPresent(host -> {
                Extent box = Extent.of(List.of(from.minus(board.offset(host)), to.minus(board.offset(host))));
                board.add("add pocket", pattern -> Pockets.cut(pattern, host, box));
            });
        }
    }

    @Override
    public boolean key(KeyCode code) {
        if (code != KeyCode.ESCAPE || (carried.isEmpty() && pressed == null)) {
            return false;
        }
        carried = OptionalInt.empty();
        pressed = null;
        return true;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        if (pointer != null && carried.isPresent()) {
            pen.line(
                    Pockets.stitchLine(board.piece(carried.getAsInt()), pointer).points(), Palette.ACCENT, 2, 4, 2.5);
        } else if (pointer != null && pressed != null) {
            Extent box = Extent.of(List.of(pressed, pointer));
            Units units = board.session.units();
            pen.wash(box.corners());
            pen.readout(units.number(box.width()) + " × " + units.text(box.height()), pointer);
        }
    }
}
