package org.toile.app.editor.flat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Darts;
import org.toile.app.editor.edit.Spot;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;

/** Cuts a dart from a place on an outline, to a typed width and length. */
final class DartGesture implements Gesture {
    /** Unless others are typed, m. */
    private static final double WIDTH = 0.025, LENGTH = 0.1;

    private final Board board;
    private @Nullable Spot mouth;

    /** In the layout; null while the dart is to run square to its edge. */
    private @Nullable Point tip;

    DartGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return mouth == null
                ? "Click the middle of the dart on an edge, or drag from there to its tip."
                : "Type its width, Tab, its length and Enter; or just press Enter.";
    }

    @Override
    public List<Entry> entries() {
        return List.of(Entry.WIDTH, Entry.LENGTH);
    }

    @Override
    public void press(Pointer pointer) {
        mouth = board.spotAt(pointer.at()).map(board::snapped).orElse(null);
        tip = null;
    }

    @Override
    public void drag(Pointer pointer) {
        if (mouth != null && board.laid(mouth).distance(pointer.at()) > 2 * board.reach()) {
            tip = new Snapping(board).squared(pointer.at(), List.of(board.laid(mouth)));
        }
    }

    @Override
    public void enter(Map<Entry, Double> typed, Point pointer) {
        Spot at = Optional.ofNullable(mouth)
                .or(() -> board.spotAt(pointer).map(board::snapped))
                .orElseThrow(() -> new PatternException("click the place on an edge where the dart is to be"));
        Point start = at.in(board.pattern()), inward = inward(at);
        Point end = start.plus(inward.unit().times(typed.getOrDefault(Entry.LENGTH, inward.length())));
        double width = typed.getOrDefault(Entry.WIDTH, WIDTH);
        board.document()
                .alterBothSides(
                        "make dart",
                        at.piece(),
                        List.of(start, end),
                        (pattern, piece, points) -> Darts.make(pattern, piece, points.get(0), points.get(1), width));
    }

    @Override
    public boolean key(KeyCode code) {
        Spot at = mouth;
        if (at != null && code == KeyCode.ENTER) {
            enter(Map.of(), board.laid(at));
        }
        mouth = code == KeyCode.ESCAPE ? null : mouth;
        return at != null && (code == KeyCode.ENTER || code == KeyCode.ESCAPE);
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Optional.ofNullable(mouth)
                .or(() -> Optional.ofNullable(pointer).flatMap(board::spotAt).map(board::snapped))
                .ifPresent(at -> {
                    Point start = board.laid(at), half = direction(at).times(WIDTH / 2);
                    pen.wash(List.of(start.minus(half), start.plus(inward(at)), start.plus(half)));
                    pen.readout(board.distances(at), start);
                });
    }

    private Point inward(Spot at) {
        return tip == null || mouth == null ? direction(at).left().times(LENGTH) : tip.minus(board.laid(at));
    }

    private Point direction(Spot at) {
        return Pen.tangent(board.piece(at.piece()).edges().get(at.edge()).trace(), at.share());
    }
}
