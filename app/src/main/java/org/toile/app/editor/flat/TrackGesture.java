package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Tracks;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

/** Picks one side or two: a click takes an edge or a line, a drag takes part of one, and Shift adds to a side. */
final class TrackGesture implements Gesture {
    /**
     * A click or a drag.
     *
     * @param picked what has been taken so far, on both sides
     * @param alone whether it is to be a whole side
     */
    record Pick(Point from, Point to, List<Track> picked, boolean alone) {}

    private final Board board;
    private final List<String> prompts;
    private final Function<Pick, List<Track>> offer;
    private final String refusal;
    private final BiConsumer<List<Track>, List<Track>> finish;
    private final List<Track> first = new ArrayList<>();
    private final List<Track> second = new ArrayList<>();
    private boolean onSecondSide;
    private @Nullable Point pressed;
    private Predicate<List<Track>> extend = tracks -> false;

    /**
     * @param prompts one for each side
     * @param refusal what to say if an edge or a line is clicked of which nothing is offered
     */
    TrackGesture(
            Board board,
            List<String> prompts,
            Function<Pick, List<Track>> offer,
            String refusal,
            BiConsumer<List<Track>, List<Track>> finish) {
        this.board = board;
        this.prompts = prompts;
        this.offer = offer;
        this.refusal = refusal;
        this.finish = finish;
    }

    /** @param extend offered a Shift-click that starts nothing; says whether it has added that to what was just made */
    TrackGesture extending(Predicate<List<Track>> extend) {
        this.extend = extend;
        return this;
    }

    @Override
    public List<Track> picked() {
        return Lists.joined(first, second);
    }

    @Override
    public String hint() {
        return side().isEmpty() || awaitsSecondSide()
                ? prompts.get(first.isEmpty() ? 0 : 1)
                : "Shift-click the next stretch of this side; click its last without Shift, or press Enter.";
    }

    @Override
    public void press(Pointer pointer) {
        pressed = pointer.at();
    }

    @Override
    public void release(Pointer pointer) {
        Point from = pressed;
        pressed = null;
        if (from == null || new Picking(board).at(from).isEmpty()) {
            return;
        }
        List<Track> tracks = offered(from, pointer.at(), pointer.shift());
        if (tracks.isEmpty()) {
            board.session.notices().show(Place.PATTERN, refusal);
            return;
        }
        board.session.notices().clear(Place.PATTERN);
        if (first.isEmpty() && pointer.shift() && extend.test(tracks)) {
            return;
        }
        onSecondSide |= awaitsSecondSide() && !pointer.shift();
        side().addAll(tracks);
        if (!pointer.shift() && !awaitsSecondSide()) {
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
        Lists.joined(first, second).forEach(track -> pen.line(board.laid(track), colour, 5));
        if (pointer == null) {
            return;
        }
        List<Track> next = offered(Objects.requireNonNullElse(pressed, pointer), pointer, false);
        if (!next.isEmpty()) {
            next.forEach(track -> pen.line(board.laid(track), colour.deriveColor(0, 1, 1, 0.55), 7));
            Units units = board.session.units();
            boolean opposite = onSecondSide || awaitsSecondSide();
            List<Track> side = Lists.joined(opposite ? second : first, next);
            // What joins two sides closes the pleats that it crosses.
            double length = prompts.size() > 1
                    ? Tracks.sewnLength(board.pattern(), side)
                    : Tracks.length(board.pattern(), side);
            String difference =
                    opposite ? "  (" + units.signed(length - Tracks.sewnLength(board.pattern(), first)) + ")" : "";
            pen.readout(units.text(length) + difference, pointer);
        }
    }

    /** Whether a plain click would now be on the other side. */
    private boolean awaitsSecondSide() {
        return prompts.size() > 1 && !onSecondSide && !first.isEmpty();
    }

    private List<Track> side() {
        return onSecondSide ? second : first;
    }

    private List<Track> offered(Point from, Point to, boolean shift) {
        List<Track> picked = Lists.joined(first, second);
        return offer.apply(new Pick(from, to, picked, side().isEmpty() && !shift)).stream()
                .filter(track -> !picked.contains(track))
                .toList();
    }

    private void closeSide() {
        if (!onSecondSide && prompts.size() > 1) {
            onSecondSide = true;
        } else {
            finish.accept(List.copyOf(first), List.copyOf(second));
            clear();
        }
    }

    private void clear() {
        first.clear();
        second.clear();
        onSecondSide = false;
    }
}
