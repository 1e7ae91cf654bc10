package org.toile.app.editor.flat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.toile.app.editor.document.Units;
import org.toile.app.editor.edit.Mirror;
import org.toile.app.editor.edit.Polygons;
import org.toile.app.editor.edit.Spot;
import org.toile.app.editor.ui.Palette;
import org.toile.app.project.Extent;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Draws the grid, and the pieces with their grain, notches, names and lengths. */
record PiecePainter(Board board, Pen pen) {
    private static final Color GRID = Color.web("#eaeef2");

    /** Squares of 10 cm or 4 inches, and finer or coarser ones at other zooms. */
    void grid(double width, double height) {
        boolean metric = board.session.units() == Units.CENTIMETRES;
        double step = board.session.units().metres();
        while (step < pen.metres(14)) {
            step *= metric ? 10 : 4;
        }
        Point low = board.viewport.toLayout(0, height);
        Point high = board.viewport.toLayout(width, 0);
        for (double x = Math.ceil(low.x() / step) * step; x < high.x(); x += step) {
            pen.line(List.of(new Point(x, low.y()), new Point(x, high.y())), GRID, 1);
        }
        for (double y = Math.ceil(low.y() / step) * step; y < high.y(); y += step) {
            pen.line(List.of(new Point(low.x(), y), new Point(high.x(), y)), GRID, 1);
        }
    }

    void piece(int index, boolean faulty, double opacity) {
        Piece piece = board.piece(index);
        boolean selected = board.document().selection().piece() == index;
        Color cloth = Palette.cloth(board.document().garment(), index)
                .interpolate(Color.WHITE, selected ? 0.6 : 0.8)
                .deriveColor(0, 1, 1, opacity);
        List<List<Point>> rings = Stream.concat(Stream.of(piece.outline()), piece.holes().stream())
                .map(outline -> board.laid(index, outline.points()))
                .toList();
        Color line = faulty ? Palette.FAULT : selected ? Palette.ACCENT : Palette.MUTED;
        pen.shape(
                rings,
                faulty ? Palette.FAULT.interpolate(Color.WHITE, 0.8) : cloth,
                line,
                selected || faulty ? 2 : 1.2);
        grain(piece, rings.get(0));
        for (Point notch : piece.notches()) {
            Spot spot = Spot.nearest(index, piece, notch);
            Point across = Pen.tangent(piece.edges().get(spot.edge()).trace(), spot.share())
                    .left()
                    .times(pen.metres(5));
            pen.line(List.of(board.laid(spot).minus(across), board.laid(spot).plus(across)), Palette.INK, 1.5);
        }
    }

    /** The line about which a linked piece is symmetric. */
    void fold(int index) {
        board.document()
                .symmetry()
                .of(index)
                .filter(Mirror::isFold)
                .ifPresent(mirror -> pen.line(
                        board.laid(index, mirror.fold(board.piece(index))),
                        Palette.ACCENT.deriveColor(0, 1, 1, 0.45),
                        1,
                        10,
                        3,
                        2,
                        3));
    }

    void corners(int index) {
        boolean selected = board.document().selection().piece() == index;
        for (Edge edge : board.piece(index).edges()) {
            pen.dot(
                    edge.start().plus(board.offset(index)),
                    selected ? 3.5 : 2,
                    Color.WHITE,
                    selected ? Palette.ACCENT : Palette.MUTED);
        }
    }

    /** Inside the piece if there is room, and otherwise above it. */
    void name(int index) {
        String whole = board.piece(index).name();
        String name = whole.length() > 24 ? whole.substring(0, 12) + "…" + whole.substring(whole.length() - 11) : whole;
        List<Point> ring = board.laid(index, board.piece(index).outline().points());
        Edge.Line span = Polygons.widestSpan(ring);
        Extent box = Extent.of(ring);
        boolean fits = span.length() > pen.metres(Pen.width(name) + 8) && box.height() > pen.metres(26);
        Point above = pen.beside(name, new Point(box.centre().x(), box.high().y()), new Point(0, 1), 3);
        pen.label(
                name,
                fits ? span.start().towards(span.end(), 0.5) : above,
                Palette.INK,
                Color.rgb(255, 255, 255, 0.85));
    }

    void lengths(int index) {
        for (Edge edge : board.piece(index).edges()) {
            Trace trace = edge.trace();
            if (trace.length() > pen.metres(34)) {
                String text = board.session.units().number(trace.length());
                Point outwards = Pen.tangent(trace, 0.5).left().times(-1);
                Point at = pen.beside(text, trace.at(0.5).plus(board.offset(index)), outwards, 3);
                Point farSide = pen.beside(text, at, outwards, 0);
                if (board.pieceAt(at).isEmpty() && board.pieceAt(farSide).isEmpty()) {
                    pen.label(text, at, Palette.MUTED, Color.TRANSPARENT);
                }
            }
        }
    }

    private void grain(Piece piece, List<Point> ring) {
        Edge.Line span = Polygons.widestSpan(ring);
        Point middle = span.start().towards(span.end(), 0.5);
        double reach = 0.2 * Math.sqrt(Math.abs(piece.area())) + 0.02;
        while (reach > pen.metres(8)
                && !(Polygons.contains(ring, middle.plus(piece.grain().times(1.3 * reach)))
                        && Polygons.contains(ring, middle.minus(piece.grain().times(1.3 * reach))))) {
            reach *= 0.8;
        }
        if (reach > pen.metres(8)) {
            Color colour = Palette.MUTED.deriveColor(0, 1, 1, 0.65);
            Point along = piece.grain().times(reach);
            pen.line(List.of(middle.minus(along), middle.plus(along)), colour, 1);
            pen.arrowhead(middle.plus(along), piece.grain(), 6, colour);
            pen.arrowhead(middle.minus(along), piece.grain().times(-1), 6, colour);
        }
    }
}
