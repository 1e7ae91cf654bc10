package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/**
 * One zigzag of a pleat. Each of its lines runs right across the piece, from the pleat's start.
 *
 * <pre>
 *   ------------+ outer        Seen from the end, with the right side up.
 *      +--------+              The outer fold lies on the base line; the cloth between them is hidden.
 *      +--------+--------
 *    inner      base
 * </pre>
 */
public record Tuck(Pleat pleat, Trace outer, Trace inner, Trace base) {
    /** The two inner folds of a box pleat stay this far apart, m. */
    private static final double APART = 0.004;

    /** Those of all a piece's pleats. */
    public static List<Tuck> all(Piece piece) {
        if (piece.features().pleats().isEmpty()) {
            return List.of();
        }
        Area area = new Area(piece.outline());
        List<Tuck> tucks = new ArrayList<>();
        for (Pleat pleat : piece.features().pleats()) {
            // How many depths to the left of the pleat's line the outer fold is, and which way the base lies from it.
            switch (pleat.kind()) {
                case KNIFE_LEFT -> tucks.add(of(piece, area, pleat, -1, 0, 1));
                case KNIFE_RIGHT -> tucks.add(of(piece, area, pleat, 1, 0, -1));
                case BOX -> {
                    tucks.add(of(piece, area, pleat, 1, APART / 2, 1));
                    tucks.add(of(piece, area, pleat, -1, -APART / 2, -1));
                }
                case INVERTED -> {
                    tucks.add(of(piece, area, pleat, 2, 0, -1));
                    tucks.add(of(piece, area, pleat, -2, 0, 1));
                }
            }
        }
        return tucks;
    }

    private static Tuck of(Piece piece, Area area, Pleat pleat, int depths, double shift, int way) {
        Point left = pleat.end().minus(pleat.start()).unit().left();
        List<Trace> lines = new ArrayList<>();
        for (int line = 0; line < 3; line++) {
            int out = depths + way * line;
            Point start = pleat.start().plus(left.times(out * pleat.depth() + shift));
            Point end = pleat.end().plus(left.times(out * pleat.endDepth() + shift));
            Trace chord = area.chord(start, end)
                    .filter(found -> found.distance(start.towards(end, 0.5)) < start.distance(end) / 2)
                    .orElseThrow(() -> PatternException.inPiece(piece.name(), "a pleat reaches outside it"));
            lines.add(new Trace(List.of(chord.at(0), chord.at(1))));
        }
        return new Tuck(pleat, lines.get(0), lines.get(1), lines.get(2));
    }

    /** Whether it is pressed or stitched for most of its length. */
    public boolean hangsClosed() {
        return Math.max(pleat.pressed(), pleat.stitched()) > outer.length() / 2;
    }

    /** How far a point is past one of the lines, going from the outer fold towards the base, m. */
    public double past(Trace line, Point point) {
        double way = Math.signum(inner.direction(0).cross(base.at(0.5).minus(inner.at(0))));
        return way * line.direction(0).cross(point.minus(line.at(0)));
    }

    /** Whether a point is in the strip between the outer fold and the base, by more than a margin. */
    public boolean hides(Point point, double margin) {
        double in = past(outer, point), out = past(base, point);
        return in > margin && out < -margin && inner.distance(point) < 2 * (in - out);
    }

    /** How high a point lies in the zigzag: 1 at the outer fold, -1 at the inner, and 0 away from the pleat. */
    public double height(Point point) {
        double depth = past(outer, point) - past(inner, point), across = past(outer, point) / depth;
        if (!(depth > 0 && across > -1 && across < 2 && inner.distance(point) < 3 * depth)) {
            return 0;
        }
        return across < 0 ? 1 + across : across < 1 ? 1 - 2 * across : across - 2;
    }

    /** The point of the outer layer that a hidden point lies under. */
    public Point cover(Point hidden) {
        return reflected(past(inner, hidden) > 0 ? reflected(hidden, inner) : hidden, outer);
    }

    /** Its image in a straight line. */
    public static Point reflected(Point point, Trace line) {
        Point left = line.direction(0).left();
        return point.minus(left.times(2 * left.dot(point.minus(line.at(0)))));
    }

    /** The first stretch of one of its lines. */
    public static Optional<Trace> head(Trace line, double length) {
        return length > 0 ? Optional.of(line.between(0, Math.min(1, length / line.length()))) : Optional.empty();
    }
}
