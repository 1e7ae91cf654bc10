package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;

/** Sews: a click takes an edge, a drag takes part of one, and Shift keeps the side open for more. */
final class SewGesture implements Gesture {
    private final Board board;
    private final List<Part> first = new ArrayList<>();
    private final List<Part> second = new ArrayList<>();
    private boolean onSecondSide;
    private @Nullable Spot pressed;

    SewGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        if (!side().isEmpty()) {
            return "Shift-click the next edge of this side; click its last edge without Shift, or press Enter.";
        }
        return onSecondSide
                ? "Now click the edge to sew it to. Shift-click for several; Esc starts again."
                : "Click an edge to sew, or drag along part of one. Shift-click to take several edges as one side.";
    }

    @Override
    public void press(Pointer pointer) {
        pressed = board.spotAt(pointer.at()).orElse(null);
    }

    @Override
    public void release(Pointer pointer) {
        Spot from = pressed;
        pressed = null;
        if (from == null) {
            return;
        }
        Optional<Part> part = stretch(from, pointer.at());
        if (part.isEmpty()) {
            board.session
                    .notices()
                    .show(
                            Place.PATTERN,
                            "That edge is sewn already. To sew it elsewhere, select its seam and delete it.");
            return;
        }
        board.session.notices().clear(Place.PATTERN);
        side().add(part.get());
        if (!pointer.shift()) {
            closeSide();
        }
    }

    @Override
    public boolean key(KeyCode code) {
        if (code == KeyCode.ENTER && !side().isEmpty()) {
            closeSide();
            return true;
        }
        if (code == KeyCode.ESCAPE && !first.isEmpty()) {
            clear();
            return true;
        }
        return false;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Color colour = Palette.seam(board.pattern().seams().size());
        Stream.concat(first.stream(), second.stream()).forEach(part -> pen.line(board.laid(part), colour, 5));
        if (pointer == null) {
            return;
        }
        Optional.ofNullable(pressed)
                .or(() -> board.spotAt(pointer))
                .flatMap(spot -> stretch(spot, pointer))
                .ifPresent(part -> {
                    pen.line(board.laid(part), colour.deriveColor(0, 1, 1, 0.55), 7);
                    Units units = board.session.units();
                    double length = board.pattern().length(Lists.plus(side(), part));
                    String difference = onSecondSide
                            ? "  (" + units.signed(length - board.pattern().length(first)) + ")"
                            : "";
                    pen.readout(units.text(length) + difference, pointer);
                });
    }

    private List<Part> side() {
        return onSecondSide ? second : first;
    }

    /** What is free of the edge round the pressed spot, or as much of that as the pointer has been dragged along. */
    private Optional<Part> stretch(Spot from, Point pointer) {
        List<Part> taken = Stream.of(Seams.parts(board.pattern()), first, second)
                .flatMap(List::stream)
                .toList();
        Trace trace = board.piece(from.piece()).edges().get(from.edge()).trace();
        Spot to = new Spot(from.piece(), from.edge(), trace.shareNearest(pointer.minus(board.offset(from.piece()))));
        if (Math.abs(to.share() - from.share()) * trace.length() < 2 * board.reach()) {
            return Seams.freeStretch(taken, from);
        }
        double a = board.snapped(from).share();
        double b = board.snapped(to).share();
        return Seams.freeStretch(taken, new Spot(from.piece(), from.edge(), (a + b) / 2))
                .map(free -> new Part(
                        from.piece(),
                        from.edge(),
                        Math.max(free.from(), Math.min(a, b)),
                        Math.min(free.to(), Math.max(a, b))))
                .filter(Part::isForward);
    }

    private void closeSide() {
        if (!onSecondSide) {
            onSecondSide = true;
            return;
        }
        int added = board.pattern().seams().size();
        board.session.editPattern("sew", pattern -> Seams.sew(pattern, first, second));
        board.document().select(board.document().selection().atSeam(added));
        clear();
    }

    private void clear() {
        first.clear();
        second.clear();
        onSecondSide = false;
    }
}
