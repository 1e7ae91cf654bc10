package org.toile.app.editor.flat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.edit.Placing;
import org.toile.app.editor.edit.Slash;
import org.toile.app.editor.edit.Slashing;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.making.Area;

/** Chooses a line across a piece, and then opens or laps the pattern along it by a typed amount. */
final class SlashGesture implements Gesture {
    enum Aim {
        LENGTH(
                "change length",
                "Click where to lengthen or shorten, or drag a line. With Shift, that piece alone is cut."),
        WIDTH(
                "change width",
                "Click where to add or take out width, or drag a line. With Shift, that piece alone is cut."),
        SPREAD("slash and spread", "Click to slash up to the top edge, or drag from the hinge to the edge that opens.");

        private final String edit;
        private final String prompt;

        Aim(String edit, String prompt) {
            this.edit = edit;
            this.prompt = prompt;
        }
    }

    private final Board board;
    private final Aim aim;
    private @Nullable Point pressed;
    private List<Slash> chosen = List.of();

    SlashGesture(Board board, Aim aim) {
        this.board = board;
        this.aim = aim;
    }

    @Override
    public String hint() {
        return chosen.isEmpty()
                ? aim.prompt
                : "Type how much to add at each line, or a minus to take it out, and press Enter.";
    }

    @Override
    public List<Entry> entries() {
        return List.of(Entry.AMOUNT);
    }

    @Override
    public void press(Pointer pointer) {
        pressed = pointer.at();
    }

    @Override
    public void release(Pointer pointer) {
        chosen = cuts(Objects.requireNonNullElse(pressed, pointer.at()), pointer.at(), pointer.shift());
        pressed = null;
    }

    @Override
    public void enter(Map<Entry, Double> typed, Point pointer) {
        List<Slash> cuts = chosen.isEmpty() ? cuts(pointer, pointer, false) : chosen;
        if (cuts.isEmpty()) {
            throw new PatternException("click the place on a piece where it is to be cut");
        }
        double gap = typed.getOrDefault(Entry.AMOUNT, 0.0);
        board.document()
                .alter(
                        aim.edit,
                        pattern -> aim == Aim.SPREAD
                                ? Slashing.spread(pattern, cuts, gap)
                                : Slashing.parted(pattern, cuts, gap));
    }

    @Override
    public boolean key(KeyCode code) {
        boolean cancels = code == KeyCode.ESCAPE && !chosen.isEmpty();
        chosen = cancels ? List.of() : chosen;
        return cancels;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        boolean follows = pointer != null && (chosen.isEmpty() || pressed != null);
        for (Slash cut : follows && pointer != null
                ? cuts(Objects.requireNonNullElse(pressed, pointer), pointer, false)
                : chosen) {
            cut.on(board.pattern())
                    .forEach(stretch -> pen.line(
                            board.laid(cut.piece(), stretch.points()), Palette.FAULT, follows ? 1.2 : 2.2, 7, 3));
            if (aim == Aim.SPREAD) {
                pen.dot(cut.at().plus(board.offset(cut.piece())), 4, Color.WHITE, Palette.FAULT);
            }
        }
    }

    private List<Slash> cuts(Point from, Point to, boolean alone) {
        Snapping snapping = new Snapping(board);
        return snapping.start(from)
                .flatMap(start -> {
                    Piece piece = board.piece(start.piece());
                    Point down = Placing.up(piece).times(-1);
                    Point along = from.distance(to) > 2 * board.reach()
                            ? snapping.squared(to, List.of(from)).minus(from).unit()
                            : aim == Aim.LENGTH ? down.left() : down;
                    return new Area(piece.outline())
                            .chord(start.point(), start.point().plus(along.times(0.005)))
                            .map(chord -> new Slash(start.piece(), chord.at(aim == Aim.SPREAD ? 0 : 0.5), along));
                })
                .map(first ->
                        Slashing.cuts(board.pattern(), board.document().symmetry(), first, aim != Aim.SPREAD && !alone))
                .orElse(List.of());
    }
}
