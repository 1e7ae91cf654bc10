package org.toile.app.editor.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.edit.Steps;
import org.toile.app.project.Project;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Elastic;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Role;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/** What an edit means for the cloth on show. */
enum Change {
    /** Only colours, roles, topstitching, the layout, the garments' names or the acceptance of seams. */
    NONE,
    /** Only the pins. */
    PINS,
    /** Only where pieces start. */
    PLACEMENT,
    /** Supports have been turned on or off. Cloth that has slipped off cannot be draped on from where it lies. */
    SUPPORTS,
    /** The cloth is folded, cut, stacked or fastened in another way, which it would not settle into by itself. */
    MAKING,
    CLOTH;

    static Change between(Project before, Project after) {
        if (before.supports() != after.supports()) {
            return SUPPORTS;
        }
        if (!each(before, Change::making).equals(each(after, Change::making))) {
            return MAKING;
        }
        if (!before.body().equals(after.body())
                || !each(before, Change::steps).equals(each(after, Change::steps))
                || before.edge() != after.edge()
                || !Objects.equals(before.pose(), after.pose())
                || !seams(before).equals(seams(after))) {
            return CLOTH;
        }
        if (pieces(before, piece -> piece).equals(pieces(after, piece -> piece))) {
            return before.pins().equals(after.pins()) ? NONE : PINS;
        }
        UnaryOperator<Piece> unplaced = piece -> piece.withPlacement(Piece.UNPLACED);
        return pieces(before, unplaced).equals(pieces(after, unplaced)) ? PLACEMENT : CLOTH;
    }

    private static <T> List<T> each(Project project, Function<Pattern, T> view) {
        return project.patterns().stream().map(view).toList();
    }

    private static List<List<Seam>> seams(Project project) {
        return each(project, pattern -> Seams.acceptAll(pattern).seams());
    }

    private static List<Construction> steps(Pattern pattern) {
        return pattern.construction().stream()
                .filter(step -> !(step instanceof Topstitching))
                .toList();
    }

    /** Leaves out edges and the ends of lines, which an edit of an outline changes in passing. */
    private static Set<Object> making(Pattern pattern) {
        Set<Object> making = new HashSet<>();
        for (Piece piece : pattern.pieces()) {
            making.addAll(piece.features().pleats());
            piece.features().lines().stream()
                    .filter(line -> line.kind() != Line.Kind.GUIDE)
                    .forEach(line -> making.add(List.of(piece.name(), line.name(), line.kind())));
        }
        for (Construction step : steps(pattern)) {
            if (step instanceof Ply) {
                making.add(step);
            } else if (step instanceof Fold fold) {
                making.add(List.of(Steps.pieces(step), fold.along().line(), Math.signum(fold.angle())));
            } else if (!(step instanceof Elastic || step instanceof Hem)) {
                making.add(List.of(step.getClass(), Steps.pieces(step), Steps.isFastener(step, true)));
            }
        }
        return making;
    }

    private static List<List<Piece>> pieces(Project project, UnaryOperator<Piece> view) {
        return each(
                project,
                pattern -> pattern.pieces().stream()
                        .map(piece -> piece.withFeatures(
                                piece.features().withColour(null).withRole(Role.SHELL)))
                        .map(view)
                        .toList());
    }
}
