package org.toile.app.editor.flat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Construction;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** Draws a straight line in a piece, by a drag or by two clicks, and makes something of it. */
final class LineGesture implements Gesture {
    interface Maker {
        Pattern make(Pattern pattern, int piece, Edge line);
    }

    private final Board board;
    private final String noun;
    private final String prompt;
    private final Maker maker;
    private Predicate<Point> takesClick = at -> false;
    private Construction.@Nullable Spot start;

    /** Where the button went down, while it is still down from starting the line. */
    private @Nullable Point pressed;

    LineGesture(Board board, String noun, String prompt, Maker maker) {
        this.board = board;
        this.noun = noun;
        this.prompt = prompt;
        this.maker = maker;
    }

    static Gesture pleat(Board board, Pleat.Kind kind) {
        return new LineGesture(
                board,
                "pleat",
                "Click the middle of the pleat at the edge that it hangs from, or drag down it.",
                (pattern, piece, line) -> Marking.pleat(pattern, piece, line, kind));
    }

    /** A click on a line or a sewn edge folds that, where otherwise it would start a new line. */
    static Gesture fold(Board board) {
        LineGesture gesture = new LineGesture(
                board,
                "fold",
                "Click a line or a sewn edge to fold along it, or drag a new line in a piece.",
                Marking::fold);
        gesture.takesClick = at -> {
            Optional<Track> along = new Picking(board)
                    .at(at)
                    .flatMap(track -> track.isOnEdge()
                            ? Seams.sewnStretch(board.pattern(), board.spotOn(track.piece(), at))
                                    .map(Track::of)
                            : Optional.of(track));
            along.ifPresent(track -> board.add("add fold", pattern -> Steps.fold(pattern, track)));
            return along.isPresent();
        };
        return gesture;
    }

    @Override
    public String hint() {
        return start == null ? prompt : "Click where the " + noun + " ends, on the same piece. Esc starts again.";
    }

    @Override
    public void press(Pointer pointer) {
        if (start == null) {
            start = new Snapping(board).start(pointer.at()).orElse(null);
            pressed = pointer.at();
        }
    }

    @Override
    public void release(Pointer pointer) {
        Construction.Spot from = start;
        boolean isFirstClick = pressed != null && pressed.distance(pointer.at()) < board.reach();
        pressed = null;
        if (from == null) {
            return;
        }
        Edge line = line(from, pointer.at());
        if (isFirstClick) {
            start = takesClick.test(pointer.at()) ? null : from;
        } else if (line.length() > 0) {
            start = null;
            board.add("add " + noun, pattern -> maker.make(pattern, from.piece(), line));
        }
    }

    @Override
    public List<Entry> entries() {
        return List.of(Entry.LENGTH, Entry.ANGLE);
    }

    @Override
    public void enter(Map<Entry, Double> typed, Point pointer) {
        Construction.Spot from = Optional.ofNullable(start)
                .orElseThrow(() -> new PatternException("click where the " + noun + " starts"));
        Point towards = new Snapping(board).squared(pointer.minus(board.offset(from.piece())), List.of(from.point()));
        Edge line = new Edge.Line(from.point(), Entry.end(typed, from.point(), towards));
        if (line.length() < Seams.TOLERANCE) {
            throw new PatternException("type the " + noun + "'s length");
        }
        board.add("add " + noun, pattern -> maker.make(pattern, from.piece(), line));
    }

    @Override
    public boolean key(KeyCode code) {
        if (code != KeyCode.ESCAPE || start == null) {
            return false;
        }
        start = null;
        return true;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Construction.Spot from = start;
        Optional.ofNullable(from)
                .or(() -> Optional.ofNullable(pointer).flatMap(new Snapping(board)::start))
                .ifPresent(spot -> pen.dot(board.laid(spot), 4.5, Palette.ACCENT, Color.WHITE));
        if (from == null || pointer == null) {
            return;
        }
        Edge line = line(from, pointer);
        if (line.length() > 0) {
            Pattern made = maker.make(board.pattern(), from.piece(), line);
            pen.line(board.laid(from.piece(), line.points()), Palette.ACCENT.deriveColor(0, 1, 1, 0.35), 5);
            Detail.added(board.pattern(), made).forEach(new DetailPainter(board, pen, made)::draw);
            pen.readout(board.reading(line.start(), line.end()), pointer);
        }
    }

    private Edge line(Construction.Spot from, Point to) {
        return new Edge.Line(from.point(), new Snapping(board).end(from, to));
    }
}
