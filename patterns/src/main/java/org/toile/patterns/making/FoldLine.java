package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Pattern;
import org.toile.patterns.Trace;

/**
 * Any line on which cloth is to fold.
 *
 * @param angle radians, signed as for a {@link Fold}
 */
public record FoldLine(int piece, Trace trace, double angle, double firmness, Cause cause) {
    /** Cloth has a thickness, so no fold is quite shut. */
    private static final double SHUT = Math.toRadians(177);

    /** From this angle on, a fold lays cloth back on the garment. */
    private static final double TURNED = Math.toRadians(120);

    public enum Cause {
        LINE,
        EDGE,
        PLEAT,
        /** The piece lies on another that is folded there. */
        HOST
    }

    /** The pattern's folds, its pleats' as far as they are pressed, and those that plies take from their hosts. */
    public static List<FoldLine> all(Pattern pattern, PlyOrder order) {
        List<FoldLine> all = new ArrayList<>();
        for (Fold fold : pattern.construction(Fold.class)) {
            all.add(new FoldLine(
                    fold.along().piece(),
                    pattern.trace(fold.along()),
                    Math.max(-SHUT, Math.min(SHUT, fold.angle())),
                    fold.firmness(),
                    fold.along().isOnEdge() ? Cause.EDGE : Cause.LINE));
        }
        for (int ply : order.plies()) {
            all.addAll(inherited(pattern, order, ply, all));
        }
        for (int piece = 0; piece < pattern.pieces().size(); piece++) {
            int own = piece;
            for (Tuck tuck : Tuck.all(pattern.pieces().get(piece))) {
                double held = Math.max(tuck.pleat().pressed(), tuck.pleat().stitched());
                Tuck.head(tuck.outer(), held)
                        .ifPresent(line -> all.add(new FoldLine(own, line, -SHUT, 1, Cause.PLEAT)));
                Tuck.head(tuck.inner(), held).ifPresent(line -> all.add(new FoldLine(own, line, SHUT, 1, Cause.PLEAT)));
            }
        }
        return all;
    }

    private static List<FoldLine> inherited(Pattern pattern, PlyOrder order, int ply, List<FoldLine> known) {
        List<FoldLine> found = new ArrayList<>();
        for (Ply relation : order.hosts(ply)) {
            for (FoldLine fold : known) {
                if (fold.piece == relation.host() && fold.cause != Cause.EDGE) {
                    Overlay overlay = Overlay.of(pattern, order, ply, fold.piece);
                    Trace image = new Trace(
                            fold.trace.points().stream().map(overlay::back).toList());
                    double angle = overlay.mirrored() ? -fold.angle : fold.angle;
                    new Area(pattern.pieces().get(ply).outline())
                            .inside(image).stream()
                                    .filter(part -> Stream.concat(known.stream(), found.stream())
                                            .noneMatch(own -> own.piece == ply && own.follows(part)))
                                    .forEach(part ->
                                            found.add(new FoldLine(ply, part, angle, fold.firmness, Cause.HOST)));
                }
            }
        }
        return found;
    }

    private boolean follows(Trace other) {
        return trace.distance(other.at(0.25)) < 0.01 && trace.distance(other.at(0.75)) < 0.01;
    }

    /** Whether it turns back all that lies beyond it, as the roll line of a collar or a lapel does. */
    public boolean turnsBack(Pattern pattern) {
        if (Math.abs(angle) < TURNED || cause == Cause.PLEAT) {
            return false;
        }
        Area area = new Area(pattern.pieces().get(piece).outline());
        return area.isOnOutline(trace.at(0)) && area.isOnOutline(trace.at(1));
    }
}
