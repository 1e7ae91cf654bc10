package org.toile.app.editor.flat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.toile.app.editor.document.Selection;
import org.toile.app.editor.document.Selection.Kind;
import org.toile.app.editor.edit.Corner;
import org.toile.app.editor.edit.Curves;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Grips;
import org.toile.app.editor.edit.Pieces;
import org.toile.app.editor.edit.Shaping;
import org.toile.app.editor.ui.Palette;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Selects, and drags pieces, edges, points, details and curve handles. A drag from beside the pieces boxes points in. */
final class SelectGesture implements Gesture {
    /** @param change what a drag by a given distance does */
    private record Drag(String name, Point from, BiFunction<Garment, Point, Garment> change) {}

    private final Board board;
    private @Nullable Drag drag;
    private @Nullable Point shift;
    private @Nullable Point boxStart;
    private Set<Corner> kept = Set.of();

    SelectGesture(Board board) {
        this.board = board;
    }

    @Override
    public String hint() {
        return drag != null
                ? "Hold Shift to keep the move level or upright. Esc puts it back."
                : "Drag a piece, edge, point, line or button, or a box round several points. Scroll to zoom, right-drag to pan.";
    }

    @Override
    public void press(Pointer pointer) {
        Point at = pointer.at();
        shift = null;
        drag = handleAt(at);
        if (drag != null) {
            return;
        }
        Selection under = board.under(at);
        Selection before = board.document().selection();
        kept = pointer.shift() ? before.points() : Set.of();
        boxStart = under.kind() == Kind.GARMENT ? at : null;
        Selection target = switch (under.kind()) {
            case CORNER -> before.points().containsAll(under.points()) ? before : keptWith(under.points().stream());
            case GARMENT -> keptWith(Stream.empty());
            default -> under;
        };
        board.document().select(target);
        int piece = target.piece();
        drag = switch (under.kind()) {
            case CORNER, CORNERS ->
                new Drag(
                        target.kind() == Kind.CORNER ? "move point" : "move points",
                        at,
                        (garment, by) -> garment.withPattern(Shaping.move(garment.pattern(), target.points(), by)));
            case EDGE -> reshaping("move edge", at, piece, (cut, by) -> Shaping.moveEdge(cut, target.index(), by));
            case PIECE ->
                target.detail().isPresent()
                        ? holding(target.detail().get(), at)
                        : new Drag(
                                "move piece",
                                at,
                                (garment, by) -> garment.withOffset(
                                        garment.pattern().pieces().get(piece).name(),
                                        garment.offset(piece).plus(by)));
            case SEAM, GARMENT -> null;
        };
    }

    @Override
    public void drag(Pointer pointer) {
        if (boxStart != null) {
            board.document().select(keptWith(board.cornersIn(Extent.of(List.of(boxStart, pointer.at())))));
        }
        Drag held = drag;
        if (held == null) {
            return;
        }
        Point free = pointer.at().minus(held.from());
        if (shift != null || free.length() > board.reach() / 2) {
            Point straight = Math.abs(free.x()) > Math.abs(free.y()) ? new Point(free.x(), 0) : new Point(0, free.y());
            Point by = pointer.shift() ? straight : lined(free);
            shift = by;
            board.document().previewGarment(garment -> held.change().apply(garment, by));
        }
    }

    @Override
    public void release(Pointer pointer) {
        Drag held = drag;
        boolean dragged = shift != null;
        boxStart = null;
        drag = null;
        shift = null;
        if (held != null && dragged && board.document().selection().detail().isPresent()) {
            // An outline may be left unfinished, but a detail goes back if it does not fit.
            Pattern moved = board.pattern();
            board.document().preview(project -> project);
            board.document().alter(held.name(), before -> moved);
        } else if (held != null) {
            board.document().commit(held.name());
        }
    }

    @Override
    public boolean key(KeyCode code) {
        if (code != KeyCode.ESCAPE || drag == null) {
            return false;
        }
        drag = null;
        shift = null;
        board.document().preview(project -> project);
        return true;
    }

    @Override
    public void paint(Pen pen, @Nullable Point pointer) {
        if (pointer != null && boxStart != null) {
            pen.wash(Extent.of(List.of(boxStart, pointer)).corners());
        } else if (pointer != null && drag == null) {
            highlight(pen, board.under(pointer), Palette.ACCENT.deriveColor(0, 1, 1, 0.3));
        }
        Selection selection = board.document().selection();
        highlight(pen, selection, Palette.ACCENT.deriveColor(0, 1, 1, 0.6));
        if (selection.kind() == Kind.EDGE) {
            Edge edge = edge(selection).mapped(board.offset(selection.piece())::plus);
            List<Point> handles = Curves.handles(edge);
            if (edge instanceof Edge.Cubic || edge instanceof Edge.Quadratic) {
                pen.line(List.of(edge.start(), handles.get(0)), Palette.ACCENT, 1);
                pen.line(List.of(edge.end(), handles.get(handles.size() - 1)), Palette.ACCENT, 1);
            }
            handles.forEach(handle -> pen.dot(handle, 4.5, Color.GOLD, Palette.INK));
            pen.arrowhead(edge.end(), Pen.tangent(edge.trace(), 1), 12, Palette.ACCENT);
        }
        selection.detail().stream()
                .flatMap(detail -> new Grips(board.pattern(), detail).all().stream())
                .forEach(grip -> pen.dot(laid(grip), 3, Color.GOLD, Palette.INK));
        if (pointer != null && shift != null) {
            pen.readout(board.session.units().text(shift.length()), pointer);
        }
    }

    /** One corner is drawn into line with its two neighbours. */
    private Point lined(Point by) {
        Selection selection = board.document().selection();
        if (selection.kind() != Kind.CORNER) {
            return by;
        }
        List<Point> corners = board
                .document()
                .committed()
                .patterns()
                .get(selection.garment())
                .pieces()
                .get(selection.piece())
                .edges()
                .stream()
                .map(Edge::start)
                .toList();
        Point own = corners.get(selection.index());
        int count = corners.size();
        List<Point> neighbours = List.of(
                corners.get((selection.index() + 1) % count), corners.get((selection.index() + count - 1) % count));
        return new Snapping(board).squared(own.plus(by), neighbours).minus(own);
    }

    private void highlight(Pen pen, Selection target, Color colour) {
        if (target.kind() == Kind.EDGE) {
            pen.line(board.laid(target.piece(), edge(target).points()), colour, 6);
        }
        if (!target.equals(board.document().selection())) {
            target.detail().ifPresent(detail -> new DetailPainter(board, pen, board.pattern()).glow(detail, colour));
        }
        target.points().forEach(corner -> pen.dot(board.laid(corner), 6, colour, colour));
    }

    private Selection keptWith(Stream<Corner> more) {
        return board.document()
                .selection()
                .atCorners(Stream.concat(kept.stream(), more).collect(Collectors.toSet()));
    }

    private Edge edge(Selection target) {
        return board.piece(target.piece()).edges().get(target.index());
    }

    private @Nullable Drag handleAt(Point at) {
        Selection selection = board.document().selection();
        Optional<Drag> gripped =
                selection.detail().flatMap(detail -> gripAt(detail, at).map(grip -> dragging(detail, grip, at)));
        if (gripped.isPresent()) {
            return gripped.get();
        }
        List<Point> handles = selection.kind() == Kind.EDGE ? Curves.handles(edge(selection)) : List.of();
        for (int i = 0; i < handles.size(); i++) {
            int handle = i;
            if (handles.get(i).plus(board.offset(selection.piece())).distance(at) < board.reach()) {
                Edge edge = edge(selection);
                return reshaping(
                        "bend edge",
                        at,
                        selection.piece(),
                        (cut, by) -> Shaping.withEdge(
                                cut,
                                selection.index(),
                                Curves.withHandle(
                                        edge, handle, handles.get(handle).plus(by))));
            }
        }
        return null;
    }

    /** By a grip if one is near, and otherwise by the whole of it. */
    private @Nullable Drag holding(Detail detail, Point at) {
        return gripAt(detail, at)
                .or(() -> board.pieceAt(at)
                        .flatMap(piece ->
                                new Grips(board.pattern(), detail).whole(piece, at.minus(board.offset(piece)))))
                .map(grip -> dragging(detail, grip, at))
                .orElse(null);
    }

    private Optional<Grips.Grip> gripAt(Detail detail, Point at) {
        return new Grips(board.pattern(), detail)
                .all().stream()
                        .filter(grip -> laid(grip).distance(at) < board.reach())
                        .min(Comparator.comparingDouble(grip -> laid(grip).distance(at)));
    }

    private Point laid(Grips.Grip grip) {
        return grip.at().plus(board.offset(grip.piece()));
    }

    private Drag dragging(Detail detail, Grips.Grip grip, Point from) {
        return new Drag(
                "move " + detail.noun(board.pattern()),
                from,
                (garment, by) -> garment.withPattern(grip.drag().apply(by)));
    }

    private static Drag reshaping(String name, Point from, int piece, BiFunction<Piece, Point, Piece> change) {
        return new Drag(name, from, (garment, by) -> Pieces.change(garment, piece, cut -> change.apply(cut, by)));
    }
}
