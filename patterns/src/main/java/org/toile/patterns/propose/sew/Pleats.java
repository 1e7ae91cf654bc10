package org.toile.patterns.propose.sew;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;
import org.toile.patterns.propose.stock.Word;

/** Folds the pleats that are marked on the fuller side of a seam. */
final class Pleats {
    /** A side that is no fuller than this is only eased. */
    private static final double EASED = 1.06;

    /** A closed neckband is stretched onto a neckline that is up to this much longer. */
    private static final double STRETCHED = 1.4;

    /** A pleat's line starts this near the seam, and is at least this long, m. */
    private static final double NEAR = 0.008, SHORTEST = 0.03;

    /** A line that leaves the seam, so far along it. */
    private record Mark(int piece, double along, Point start, Point end) {}

    private Pleats() {}

    /** Returns whether there are any. */
    static boolean fold(Sewing sewing, boolean neckband, List<Seam.Part> one, List<Seam.Part> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return false;
        }
        double a = sewing.pattern().length(one), b = sewing.pattern().length(other), excess = Math.abs(a - b);
        boolean stretched = (neckband && Math.max(a, b) < STRETCHED * Math.min(a, b))
                || sewing.panels
                        .made
                        .get((a > b ? other : one).get(0).piece())
                        .member()
                        .caption()
                        .says(Word.RIB);
        List<Mark> marks =
                Math.max(a, b) < EASED * Math.min(a, b) || stretched ? List.of() : marks(sewing, a > b ? one : other);
        // A pleat is drawn as its two folds, or with its middle too.
        List<List<Mark>> pleats = Stream.of(grouped(marks, 2), grouped(marks, 3))
                .filter(groups -> uptake(groups) > 0.4 * excess && uptake(groups) < 1.15 * excess)
                .min(Comparator.comparingDouble(groups -> Math.abs(uptake(groups) - excess)))
                .orElse(List.of());
        boolean folded = false;
        for (List<Mark> pleat : pleats) {
            folded |= add(sewing, pleat.get(0), pleat.get(pleat.size() - 1));
        }
        return folded;
    }

    private static List<Mark> marks(Sewing sewing, List<Seam.Part> side) {
        List<Mark> marks = new ArrayList<>();
        double reached = 0;
        for (Seam.Part part : side) {
            Trace edge = sewing.panels.trace(List.of(part));
            for (Trace line : sewing.panels.made.get(part.piece()).lines()) {
                boolean forward = edge.distance(line.at(0)) < edge.distance(line.at(1));
                Point start = line.at(forward ? 0 : 1), end = line.at(forward ? 1 : 0);
                double share = edge.shareNearest(start), along = reached + share * edge.length();
                if (edge.isWithin(NEAR, start)
                        && start.distance(end) > Math.max(SHORTEST, 0.99 * line.length())
                        && Math.abs(end.minus(start).unit().dot(edge.direction(share))) < 0.35
                        && marks.stream().noneMatch(known -> Math.abs(known.along - along) < NEAR / 2)) {
                    marks.add(new Mark(part.piece(), along, edge.at(share), end));
                }
            }
            reached += edge.length();
        }
        marks.sort(Comparator.comparingDouble(Mark::along));
        return marks;
    }

    /** The lines of one pleat are on one piece, near each other and about as long. */
    private static List<List<Mark>> grouped(List<Mark> marks, int size) {
        List<List<Mark>> groups = new ArrayList<>();
        int next = 0;
        while (next + size <= marks.size()) {
            Mark first = marks.get(next), last = marks.get(next + size - 1);
            boolean pleat = first.piece == last.piece
                    && last.along - first.along > 2 * NEAR
                    && last.along - first.along < 0.12
                    && Math.abs(Math.log(first.start.distance(first.end) / last.start.distance(last.end))) < 0.15;
            if (pleat) {
                groups.add(marks.subList(next, next + size));
            }
            next += pleat ? size : 1;
        }
        return groups;
    }

    private static double uptake(List<List<Mark>> pleats) {
        return pleats.stream()
                .mapToDouble(pleat -> pleat.get(pleat.size() - 1).along - pleat.get(0).along)
                .sum();
    }

    private static boolean add(Sewing sewing, Mark first, Mark last) {
        Point start = first.start.towards(last.start, 0.5), end = first.end.towards(last.end, 0.5);
        double depth = (last.along - first.along) / 2;
        boolean through = new Area(sewing.pieces.get(first.piece).outline()).isOnOutline(end);
        Pleat.Kind kind =
                sewing.panels.made.get(first.piece).mirrored() ? Pleat.Kind.KNIFE_RIGHT : Pleat.Kind.KNIFE_LEFT;
        Pleat pleat = new Pleat(
                kind,
                start,
                end,
                depth,
                through ? depth : 0,
                through ? Double.POSITIVE_INFINITY : start.distance(end),
                0);
        return sewing.attempt(
                first.piece,
                features -> features.withPleats(Stream.concat(features.pleats().stream(), Stream.of(pleat))
                        .toList()));
    }
}
