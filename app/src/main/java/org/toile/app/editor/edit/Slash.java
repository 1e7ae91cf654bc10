package org.toile.app.editor.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;

/**
 * A straight cut right across a piece.
 *
 * @param along unit direction
 */
public record Slash(int piece, Point at, Point along) {
    /** An edge is blended across the cut for this far on each side, and further for a wide gap, m. */
    private static final double BLEND = 0.06;

    /** The stretches of it that are on the piece. */
    public List<Trace> on(Pattern pattern) {
        return new Area(pattern.pieces().get(piece).outline()).inside(endless());
    }

    Trace endless() {
        return new Trace(List.of(at.minus(along.times(10)), at.plus(along.times(10))));
    }

    /** How far to its left a point is, m. */
    double side(Point point) {
        return along.cross(point.minus(at));
    }

    Slash reflected(Mirror mirror) {
        return new Slash(mirror.twin(), mirror.of(at), mirror.direction(along));
    }

    boolean coincides(Slash other) {
        return piece == other.piece && Math.abs(along.cross(other.along)) < 0.02 && Math.abs(side(other.at)) < 0.005;
    }

    /** Parts the two sides evenly, or laps them. What is above a cut across the piece stays where it is. */
    Deformation parting(Piece cut, double gap) {
        for (Edge edge : cut.edges()) {
            if (Math.abs(side(edge.start())) < -gap / 2) {
                throw PatternException.inPiece(
                        cut.name(),
                        "one of its points is in the cloth that would be taken out; move the line, or take out less");
            }
        }
        double rise = along.left().dot(Placing.up(cut));
        double still = Math.abs(rise) < 0.7 ? 0.5 : rise > 0 ? 1 : 0;
        return new Opening(
                this, gap, true, (point, left) -> point.plus(along.left().times(gap * (left - still))));
    }

    /** Turns the two sides apart about {@code at}, until the far end of the cut has opened by a gap. */
    Deformation spreading(Piece cut, double gap) {
        double reach = new Area(cut.outline())
                .inside(endless()).stream()
                        .mapToDouble(part -> part.at(1).minus(at).dot(along))
                        .max()
                        .orElse(0);
        if (Math.abs(gap) >= reach) {
            throw PatternException.inPiece(cut.name(), "a slash cannot open by more than its own length");
        }
        double angle = 2 * Math.asin(gap / (2 * reach));
        return new Opening(
                this, gap, false, (point, left) -> at.plus(point.minus(at).turned(angle * (left - 0.5))));
    }

    /** Where a point goes, given how far it belongs to the left side, from 0 to 1. */
    private interface Motion {
        Point of(Point point, double left);
    }

    /** @param trues whether a straight edge is drawn straight again across the gap */
    private record Opening(Slash slash, double gap, boolean trues, Motion motion) implements Deformation {
        @Override
        public Point of(Point point) {
            return motion.of(point, left(point));
        }

        @Override
        public List<Point> along(Edge edge, List<Point> points) {
            int last = points.size() - 1;
            int reach = (int) (Math.max(BLEND, 1.5 * Math.abs(gap)) / STEP);
            double[] left = points.stream().mapToDouble(this::left).toArray();
            boolean whole = trues && edge instanceof Edge.Line;
            double[] blend = new double[left.length];
            Arrays.fill(blend, left[0]);
            for (int cut = 1; cut <= last; cut++) {
                double jump = left[cut] - left[cut - 1];
                int from = whole ? 0 : Math.max(0, cut - reach), to = whole ? last : Math.min(last, cut + reach);
                for (int i = from; jump != 0 && i <= last; i++) {
                    blend[i] += jump * Math.min(1, (double) (i - from) / (to - from));
                }
            }
            return IntStream.rangeClosed(0, last)
                    .mapToObj(i -> motion.of(points.get(i), blend[i]))
                    .toList();
        }

        /** A corner on the cut stays in the middle of the gap. */
        private double left(Point point) {
            double side = slash.side(point);
            return Math.abs(side) < 1e-6 ? 0.5 : side > 0 ? 1 : 0;
        }
    }
}
