package org.toile.app.editor.flat;

import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Seams;
import org.toile.app.project.Extent;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;

/** Draws a rectangular piece from one corner, by the mouse or to typed dimensions. */
final class RectangleGesture implements Gesture {
    private final Board board;
    private @Nullable Point start;

    RectangleGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return start == null
                ? "Click a corner of the rectangle, or just type its width, Tab, its height and Enter."
                : "Click the opposite corner, or type the width, Tab, the height and Enter.";
    }

    @Override
    public List<Entry> entries() {
        return List.of(Entry.WIDTH, Entry.HEIGHT);
    }

    @Override
    public void press(Pointer pointer) {
        if (start == null) {
            start = snapped(pointer.at());
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (start != null) {
            Extent box = Extent.of(List.of(start, snapped(pointer.at())));
            if (Math.min(box.width(), box.height()) > board.reach()) {
                board.draw(box.corners());
            }
        }
    }

    @Override
    public void enter(Map<Entry, Double> typed, Point pointer) {
        Point size = new Point(typed.getOrDefault(Entry.WIDTH, 0.0), -typed.getOrDefault(Entry.HEIGHT, 0.0));
        if (Math.min(Math.abs(size.x()), Math.abs(size.y())) < Seams.TOLERANCE) {
            throw new PatternException("type both the width and the height; Tab goes from one to the other");
        }
        Point corner = start != null
                ? start
                : board.pattern().pieces().isEmpty()
                        ? new Point(0, 0)
                        : board.extent().high().plus(new Point(0.1, 0));
        board.draw(Extent.of(List.of(corner, corner.plus(size))).corners());
    }

    @Override
    public boolean key(KeyCode code) {
        boolean cancels = code == KeyCode.ESCAPE && start != null;
        start = cancels ? null : start;
        return cancels;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        if (pointer != null && start == null) {
            pen.readout(board.coordinates(snapped(pointer)), pointer);
        } else if (pointer != null && start != null) {
            Extent box = Extent.of(List.of(start, snapped(pointer)));
            pen.wash(box.corners());
            pen.readout(
                    board.session.units().number(box.width()) + " × "
                            + board.session.units().text(box.height()),
                    pointer);
        }
    }

    private Point snapped(Point at) {
        return new Snapping(board).free(at, List.of());
    }
}
