package org.toile.app.editor.simulation;

import java.util.List;
import java.util.function.UnaryOperator;
import org.toile.app.editor.edit.Seams;
import org.toile.app.project.Project;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** What an edit means for the cloth on show. */
enum Change {
    /** Only colours, the layout, the garments' names or the acceptance of seams. */
    NONE,
    /** Only the pins. */
    PINS,
    /** Only where pieces start. */
    PLACEMENT,
    /** Supports have been turned on or off. Cloth that has slipped off cannot be draped on from where it lies. */
    SUPPORTS,
    CLOTH;

    static Change between(Project before, Project after) {
        if (before.supports() != after.supports()) {
            return SUPPORTS;
        }
        if (!before.body().equals(after.body())
                || before.edge() != after.edge()
                || !seams(before).equals(seams(after))) {
            return CLOTH;
        }
        if (pieces(before, piece -> piece).equals(pieces(after, piece -> piece))) {
            return before.pins().equals(after.pins()) ? NONE : PINS;
        }
        UnaryOperator<Piece> unplaced = piece -> piece.withPlacement(Piece.UNPLACED);
        return pieces(before, unplaced).equals(pieces(after, unplaced)) ? PLACEMENT : CLOTH;
    }

    private static List<List<Seam>> seams(Project project) {
        return project.patterns().stream()
                .map(pattern -> Seams.acceptAll(pattern).seams())
                .toList();
    }

    private static List<List<Piece>> pieces(Project project, UnaryOperator<Piece> view) {
        return project.patterns().stream()
                .map(pattern -> pattern.pieces().stream().map(view).toList())
                .toList();
    }
}
