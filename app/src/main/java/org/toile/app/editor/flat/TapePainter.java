package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import org.toile.app.editor.ui.Palette;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.fit.TapeLine.Stretch;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Draws the lines along which ease was measured on the pieces that they cross. */
record TapePainter(Board board, Pen pen, Fitting fitting) {
    void lines(Ease ease) {
        for (List<Point> points : laid(ease)) {
            pen.line(points, Color.WHITE, 5.5);
            pen.line(points, Palette.tape(ease.level()), 2.5);
        }
    }

    /** Names the line once, on its longest stretch that has room. */
    void name(Ease ease) {
        List<Trace> traces = laid(ease).stream()
                .map(Trace::new)
                .sorted((a, b) -> Double.compare(b.length(), a.length()))
                .toList();
        for (Trace trace : traces) {
            if (pen.label(ease.level(), trace.at(0.3), Color.WHITE, Palette.tape(ease.level()))
                    .isPresent()) {
                return;
            }
        }
    }

    /** A piece that is being reshaped no longer has the line that was measured. */
    private List<List<Point>> laid(Ease ease) {
        List<Piece> shown = board.pattern().pieces();
        List<List<Point>> lines = new ArrayList<>();
        for (Stretch stretch : ease.line().stretches()) {
            Piece measured = fitting.request()
                    .garments()
                    .get(ease.garment())
                    .pieces()
                    .get(fitting.drape().mesh().pieces().get(stretch.piece()).index());
            board.pieces()
                    .filter(index -> shown.get(index).name().equals(measured.name())
                            && shown.get(index).outline().equals(measured.outline()))
                    .forEach(index -> lines.add(board.laid(index, stretch.flat())));
        }
        return lines;
    }
}
