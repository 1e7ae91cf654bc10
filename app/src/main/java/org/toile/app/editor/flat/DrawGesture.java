package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;

/** Draws a new piece, corner by corner. */
final class DrawGesture implements Gesture {
    private final Board board;
    private final List<Point> corners = new ArrayList<>();

    DrawGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return corners.size() < 3
                ? "Click the corners of the new piece. Its edges can be curved afterwards."
                : "Click the first corner or press Enter to close the piece. Backspace takes a corner back.";
    }

    @Override
    public void press(Pointer pointer) {
        if (corners.size() >= 3 && (pointer.clicks() > 1 || corners.get(0).distance(pointer.at()) < board.reach())) {
            close();
        } else if (corners.stream().noneMatch(corner -> corner.distance(pointer.at()) < board.reach())) {
            corners.add(squared(pointer.at()));
        }
    }

    @Override
    public boolean key(KeyCode code) {
        if (corners.isEmpty()) {
            return false;
        } else if (code == KeyCode.ENTER && corners.size() >= 3) {
            close();
        } else if (code == KeyCode.BACK_SPACE) {
            corners.remove(corners.size() - 1);
        } else if (code == KeyCode.ESCAPE) {
            corners.clear();
        } else {
            return false;
        }
        return true;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        pen.line(corners, Palette.ACCENT, 2);
        corners.forEach(corner -> pen.dot(corner, 3.5, Color.WHITE, Palette.ACCENT));
        if (pointer != null && !corners.isEmpty()) {
            Point last = corners.get(corners.size() - 1);
            pen.line(List.of(last, squared(pointer)), Palette.ACCENT, 1.5, 4, 3);
            pen.readout(board.session.units().text(last.distance(squared(pointer))), pointer);
        }
    }

    private Point squared(Point at) {
        return new Snapping(board).squared(at, corners);
    }

    private void close() {
        int added = board.pattern().pieces().size();
        board.session.editGarment("draw piece", garment -> Pieces.draw(garment, corners));
        board.document().select(board.document().selection().atPiece(added));
    }
}
