package org.toile.app.editor.flat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Dart;
import org.toile.app.editor.edit.Darts;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Moves a dart: one click on it, and one on the edge that it is to run to. */
final class SwingGesture implements Gesture {
    private final Board board;
    private @Nullable Dart dart;

    SwingGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return dart == null
                ? "Click the dart that is to move."
                : "Click the place on its piece's outline where it is to open. Esc starts again.";
    }

    @Override
    public void press(Pointer pointer) {
        Dart held = dart;
        if (held == null) {
            dart = dartAt(pointer.at())
                    .orElseThrow(() -> new PatternException("that is no dart; click one of a sewn dart's two legs"));
        } else {
            board.document()
                    .alterBothSides(
                            "move dart",
                            held.piece(),
                            List.of(
                                    held.middle(board.pattern()),
                                    target(held, pointer.at()).in(board.pattern())),
                            (pattern, piece, points) ->
                                    Darts.moved(pattern, Dart.nearest(pattern, piece, points.get(0)), points.get(1)));
        }
    }

    @Override
    public boolean key(KeyCode code) {
        boolean cancels = code == KeyCode.ESCAPE && dart != null;
        dart = cancels ? null : dart;
        return cancels;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        Optional.ofNullable(dart)
                .or(() -> Optional.ofNullable(pointer).flatMap(this::dartAt))
                .ifPresent(shown -> Seams.parts(board.pattern().seams().get(shown.seam()))
                        .forEach(leg -> pen.line(board.laid(leg), Palette.ACCENT, 5)));
        if (dart != null && pointer != null) {
            Spot to = target(dart, pointer);
            pen.line(
                    List.of(dart.tip(board.pattern()).plus(board.offset(dart.piece())), board.laid(to)),
                    Palette.FAULT,
                    1.5,
                    7,
                    3);
            pen.readout(board.distances(to), board.laid(to));
        }
    }

    private Spot target(Dart held, Point at) {
        return board.snapped(board.spotOn(held.piece(), at));
    }

    private Optional<Dart> dartAt(Point at) {
        ToDoubleFunction<Dart> gap =
                known -> Seams.parts(board.pattern().seams().get(known.seam())).stream()
                        .mapToDouble(leg -> new Trace(board.laid(leg)).distance(at))
                        .min()
                        .orElseThrow();
        return board.pieces()
                .boxed()
                .flatMap(piece -> Dart.all(board.pattern(), piece))
                .filter(known -> gap.applyAsDouble(known) < 2 * board.reach())
                .min(Comparator.comparingDouble(gap));
    }
}
