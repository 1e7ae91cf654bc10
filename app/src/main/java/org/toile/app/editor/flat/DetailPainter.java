package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Steps;
import org.toile.app.editor.ui.Names;
import org.toile.app.editor.ui.Palette;
import org.toile.app.project.Extent;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Lap;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Zip;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/**
 * Draws the features and the construction of the present pattern, or of what a tool is about to make of it.
 */
record DetailPainter(Board board, Pen pen, Pattern pattern) {
    /** Draws a detail, and lets the pointer find it there. */
    void lines(Detail detail) {
        if (isSelected(detail)) {
            glow(detail, Palette.ACCENT.deriveColor(0, 1, 1, 0.3));
            partners(detail);
        }
        for (Stroke stroke : draw(detail)) {
            board.marks.add(new Board.Mark(detail, new Trace(board.laid(stroke.piece(), stroke.points()))));
        }
    }

    List<Stroke> draw(Detail detail) {
        List<Stroke> strokes = strokes(detail);
        strokes.forEach(stroke -> pen.line(
                board.laid(stroke.piece(), stroke.points()), stroke.colour(), stroke.width(), stroke.dashes()));
        return strokes;
    }

    void glow(Detail detail, Color colour) {
        strokes(detail)
                .forEach(stroke -> pen.line(board.laid(stroke.piece(), stroke.points()), colour, stroke.width() + 5));
    }

    /** Both sides of stitching have its letter, and those of a lap say which is on top. */
    void tags(Detail detail) {
        if (detail.kind() != Detail.Kind.STEP) {
            return;
        }
        Construction step = detail.step(pattern);
        List<List<Track>> sides = step instanceof Zip ? List.of() : Steps.sides(step);
        for (int side = 0; side < sides.size(); side++) {
            Track longest = Collections.max(
                    sides.get(side),
                    Comparator.comparingDouble(track -> pattern.trace(track).length()));
            Trace trace = new Trace(board.laid(longest));
            String text = step instanceof Lap ? List.of("over", "under").get(side) : Names.letter(pattern, detail);
            if (trace.length() > pen.metres(24) || isSelected(detail)) {
                Point inwards = Pen.tangent(trace, 0.4).left().times(Math.signum(longest.to() - longest.from()));
                Point at = pen.beside(text, trace.at(0.4), inwards, longest.isOnEdge() ? 7 : 3);
                pen.label(text, at, Palette.of(pattern, detail), Color.rgb(255, 255, 255, 0.9));
            }
        }
    }

    /** Thin lines between the places that meet. */
    private void partners(Detail detail) {
        if (detail.kind() != Detail.Kind.STEP) {
            return;
        }
        Construction step = detail.step(pattern);
        List<List<Track>> sides = Steps.sides(step);
        List<List<Point>> threads = new ArrayList<>();
        if (step instanceof Construction.Button button) {
            threads.add(List.of(board.laid(button.hole()), board.laid(button.button())));
        } else if (step instanceof Ply ply) {
            threads.add(Stream.of(ply.piece(), ply.host())
                    .map(piece -> Extent.of(board.laid(
                                    piece, board.piece(piece).outline().points()))
                            .centre())
                    .toList());
        } else if (!sides.isEmpty()) {
            threads.add(
                    sides.stream().map(side -> board.laid(side.get(0)).get(0)).toList());
            threads.add(sides.stream()
                    .map(side ->
                            board.laid(side.get(side.size() - 1).reversed()).get(0))
                    .toList());
        }
        threads.forEach(thread -> pen.line(thread, Palette.of(pattern, detail), 1, 3, 3));
    }

    private List<Stroke> strokes(Detail detail) {
        FeatureNotation features = new FeatureNotation(pattern, pen.metres(1));
        return switch (detail.kind()) {
            case LINE -> features.line(detail);
            case POINT -> features.point(detail);
            case PLEAT -> features.pleat(detail);
            case STEP -> new StepNotation(pattern, pen.metres(1)).of(detail);
        };
    }

    private boolean isSelected(Detail detail) {
        return board.document().selection().detail().equals(Optional.of(detail));
    }
}
