package org.toile.app.trim;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Construction.Hem;
import org.toile.patterns.Construction.Topstitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Tuck;

/**
 * The thread that shows between two holes of the needle, on a flat piece.
 *
 * @param piece index into the pattern's pieces
 */
public record Stitch(int piece, Point from, Point to) {
    /** From one stitch to the next, m. */
    private static final double PITCH = 0.0035;

    /** Of the pitch, at each end of a stitch, where the thread is inside the cloth. */
    private static final double SUNK = 0.12;

    /** From a pleat's outer fold, m. */
    private static final double EDGE_STITCH = 0.002;

    /** Those of the topstitching, the hems, and the pleats as far as they are sewn down. Some may be off the piece. */
    public static List<Stitch> all(Pattern pattern) {
        List<Stitch> stitches = new ArrayList<>();
        for (Topstitching row : pattern.construction(Topstitching.class)) {
            sew(Course.of(pattern, row.along()), row.inset(), stitches);
        }
        for (Hem hem : pattern.construction(Hem.class)) {
            sew(Course.of(pattern, hem.along()), hem.depth(), stitches);
        }
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            for (Tuck tuck : Tuck.all(pattern.pieces().get(piece))) {
                sewDown(piece, tuck, stitches);
            }
        }
        return stitches;
    }

    private static void sewDown(int piece, Tuck tuck, List<Stitch> stitches) {
        Trace fold = tuck.outer();
        int shown = tuck.past(fold, fold.at(0).plus(fold.direction(0).left())) < 0 ? 1 : -1;
        Tuck.head(fold, tuck.pleat().stitched())
                .ifPresent(head -> sew(List.of(new Course(piece, head, shown)), EDGE_STITCH, stitches));
    }

    private static void sew(List<Course> row, double inset, List<Stitch> stitches) {
        for (Course course : row) {
            int count = course.steps(PITCH);
            for (int i = 0; i < count; i++) {
                Stitch stitch = new Stitch(
                        course.piece(), course.at((i + SUNK) / count, inset), course.at((i + 1 - SUNK) / count, inset));
                if (row.stream().noneMatch(other -> stitch.overshoots(other, inset))) {
                    stitches.add(stitch);
                }
            }
        }
    }

    /** At a corner a row turns, instead of running on to the next edge. */
    private boolean overshoots(Course other, double inset) {
        return other.piece() == piece && other.trace().distance(from.towards(to, 0.5)) < 0.9 * Math.abs(inset);
    }
}
