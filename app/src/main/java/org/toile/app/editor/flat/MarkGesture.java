package org.toile.app.editor.flat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Corners;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;

/** Does something at a clicked place on an outline, and shows how far that is from the edge's ends. */
record MarkGesture(Board board, @Override String hint, Consumer<Spot> mark) implements Gesture {
    static Gesture addingPoints(Board board) {
        return new MarkGesture(
                board,
                "Click an edge to divide it with a new point, or point at it and type how far from its end.",
                spot -> board.document()
                        .alterBothSides("add point", spot.piece(), List.of(spot.in(board.pattern())), Corners::addAt));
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
    public List<Entry> entries() {
        return List.of(Entry.DISTANCE);
    }

    @Override
    public boolean actsOnPress() {
        return true;
    }

    @Override
    public void enter(Map<Entry, Double> typed, Point pointer) {
        Spot near = board.spotAt(pointer)
                .orElseThrow(() ->
                        new PatternException("point at the edge, nearer the end that you measure from, and then type"));
        double share = typed.getOrDefault(Entry.DISTANCE, 0.0)
                / board.piece(near.piece()).edges().get(near.edge()).length();
        if (share < 0 || share > 1) {
            throw new PatternException("the edge is not that long");
        }
        mark.accept(new Spot(near.piece(), near.edge(), near.share() < 0.5 ? share : 1 - share));
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Optional.ofNullable(pointer).flatMap(board::spotAt).map(board::snapped).ifPresent(spot -> {
            pen.dot(board.laid(spot), 4.5, Palette.ACCENT, Color.WHITE);
            pen.readout(board.distances(spot), board.laid(spot));
        });
    }
}
