package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.PatternException;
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
                ? "Click the corners of the new piece, or type a length and an angle; Tab goes to the next field."
                : "Click the first corner or press Enter to close the piece. Backspace takes a corner back.";
    }

    @Override
    public List<Entry> entries() {
        return List.of(Entry.LENGTH, Entry.ANGLE, Entry.X, Entry.Y);
    }

    @Override
    public void press(Pointer pointer) {
        if (corners.size() >= 3 && (pointer.clicks() > 1 || corners.get(0).distance(pointer.at()) < board.reach())) {
            board.draw(corners);
        } else if (corners.stream().noneMatch(corner -> corner.distance(pointer.at()) < board.reach())) {
            corners.add(snapped(pointer.at()));
        }
    }

    @Override
    public boolean actsOnPress() {
        return true;
    }

    @Override
    public void enter(Map<Entry, Double> typed, Point pointer) {
        if (corners.isEmpty() && (typed.containsKey(Entry.LENGTH) || typed.containsKey(Entry.ANGLE))) {
            throw new PatternException("click the first corner, or type its X and Y");
        }
        Point last = corners.isEmpty() ? snapped(pointer) : corners.get(corners.size() - 1);
        Point next = typed.containsKey(Entry.X) || typed.containsKey(Entry.Y)
                ? new Point(typed.getOrDefault(Entry.X, last.x()), typed.getOrDefault(Entry.Y, last.y()))
                : Entry.end(typed, last, snapped(pointer));
        if (corners.size() >= 3 && next.distance(corners.get(0)) < Seams.TOLERANCE) {
            board.draw(corners);
        } else if (corners.isEmpty() || next.distance(last) >= Seams.TOLERANCE) {
            corners.add(next);
            board.reveal(corners);
        }
    }

    @Override
    public boolean key(KeyCode code) {
        if (corners.isEmpty()) {
            return false;
        } else if (code == KeyCode.ENTER && corners.size() >= 3) {
            board.draw(corners);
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
        if (pointer == null) {
            return;
        }
        Point next = snapped(pointer);
        if (corners.isEmpty()) {
            pen.readout(board.coordinates(next), pointer);
        } else {
            Point last = corners.get(corners.size() - 1);
            pen.line(List.of(last, next), Palette.ACCENT, 1.5, 4, 3);
            pen.readout(board.reading(last, next), pointer);
        }
    }

    private Point snapped(Point at) {
        return new Snapping(board).free(at, corners);
    }
}
