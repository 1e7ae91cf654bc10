package org.toile.app.editor.flat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Measures between two places: straight, and along the outline if both are on the same one. */
final class TapeGesture implements Gesture {
    private final Board board;
    private @Nullable Point start;
    private @Nullable Point end;

    TapeGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return start != null && end != null
                ? "Measured " + reading(start, end) + ". Click to measure again."
                : "Click two places, or drag between them. On one outline the tape follows it too.";
    }

    @Override
    public void press(Pointer pointer) {
        if (start == null || end != null) {
            start = snapped(pointer.at());
            end = null;
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (start != null && start.distance(pointer.at()) > board.reach()) {
            end = snapped(pointer.at());
        }
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Point to = end != null ? end : pointer == null ? null : snapped(pointer);
        if (start != null && to != null) {
            round(start, to).ifPresent(way -> pen.line(way.points(), Palette.DOUBT, 5));
            pen.line(List.of(start, to), Palette.INK, 1.5, 5, 3);
            pen.dot(start, 3.5, Color.WHITE, Palette.INK);
            pen.readout(reading(start, to), start.towards(to, 0.5));
        }
        if (to != null) {
            pen.dot(to, 3.5, Color.WHITE, Palette.INK);
        }
    }

    private String reading(Point from, Point to) {
        return board.reading(from, to)
                + round(from, to)
                        .filter(way -> way.length() > from.distance(to) + Seams.TOLERANCE / 4)
                        .map(way -> ", " + board.session.units().text(way.length()) + " along the edge")
                        .orElse("");
    }

    /** The shorter way round an outline that both places are on. */
    private Optional<Trace> round(Point from, Point to) {
        return board.spotAt(from)
                .map(Spot::piece)
                .filter(piece ->
                        board.spotAt(to).filter(spot -> spot.piece() == piece).isPresent())
                .map(piece -> {
                    List<Point> ring =
                            board.laid(piece, board.piece(piece).outline().points());
                    Trace once = new Trace(Lists.plus(ring, ring.get(0)));
                    double a = once.shareNearest(from), b = once.shareNearest(to);
                    double low = Math.min(a, b), high = Math.max(a, b);
                    return high - low <= 0.5
                            ? once.between(low, high)
                            : new Trace(Lists.joined(
                                    once.between(high, 1).points(),
                                    once.between(0, low).points()));
                });
    }

    private Point snapped(Point at) {
        return board.spotAt(at)
                .map(board::snapped)
                .map(board::laid)
                .orElseGet(() ->
                        new Snapping(board).squared(at, Stream.ofNullable(start).toList()));
    }
}
