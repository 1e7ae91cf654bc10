package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.ui.Palette;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;

/** Clicks a place inside a piece for each of its prompts, and makes something of them. */
final class SpotGesture implements Gesture {
    private final Board board;
    private final String edit;
    private final List<String> prompts;
    private final BiFunction<Pattern, List<Construction.Spot>, Pattern> make;
    private final List<Construction.Spot> spots = new ArrayList<>();

    private SpotGesture(
            Board board,
            String edit,
            List<String> prompts,
            BiFunction<Pattern, List<Construction.Spot>, Pattern> make) {
        this.board = board;
        this.edit = edit;
        this.prompts = prompts;
        this.make = make;
    }

    static Gesture point(Board board) {
        return new SpotGesture(
                board,
                "add inner point",
                List.of("Click inside a piece to mark a point there."),
                (pattern, spots) -> Marking.point(pattern, spots.get(0)));
    }

    static Gesture button(Board board) {
        return new SpotGesture(
                board,
                "add button",
                List.of(
                        "Click where the buttonhole goes, on the cloth that lies on top.",
                        "Now click where the button goes, on the cloth underneath. Esc starts again."),
                (pattern, spots) -> Steps.button(pattern, spots.get(0), spots.get(1)));
    }

    @Override
    public String hint() {
        return prompts.get(spots.size());
    }

    @Override
    public void press(Pointer pointer) {
        new Snapping(board).inside(pointer.at()).ifPresent(spots::add);
        if (spots.size() == prompts.size()) {
            List<Construction.Spot> all = List.copyOf(spots);
            spots.clear();
            board.add(edit, pattern -> make.apply(pattern, all));
        }
    }

    @Override
    public boolean key(KeyCode code) {
        return code == KeyCode.ESCAPE && spots.removeIf(spot -> true);
    }

    /** The distances from the outline and from the top help to match a button to its hole. */
    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        spots.forEach(spot -> pen.dot(board.laid(spot), 4.5, Palette.ACCENT, Color.WHITE));
        Optional.ofNullable(pointer).flatMap(new Snapping(board)::inside).ifPresent(next -> {
            Point at = board.laid(next);
            spots.forEach(spot -> pen.line(List.of(board.laid(spot), at), Palette.ACCENT, 1, 3, 3));
            pen.dot(at, 4.5, Color.WHITE, Palette.ACCENT);
            Units units = board.session.units();
            double top = Extent.of(board.piece(next.piece()).outline().points())
                    .high()
                    .y();
            double inset = board.laid(board.spotOn(next.piece(), at)).distance(at);
            pen.readout(
                    units.text(inset) + " inside, "
                            + units.text(top - next.point().y()) + " down",
                    at);
        });
    }
}
