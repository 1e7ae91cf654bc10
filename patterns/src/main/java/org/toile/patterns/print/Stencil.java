package org.toile.patterns.print;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.toile.patterns.Point;

/**
 * The lines of one paper piece, mm.
 *
 * @param cut equal to {@code sew} if there is no allowance
 * @param corners the points where the sew line's edges meet
 * @param notches ticks, each from the cut line inwards
 * @param drills the points at the middle of buttons and marked points
 * @param fold the edge that lies on the fold, with the piece to its left; empty for a whole piece
 * @param grain a unit direction
 */
record Stencil(
        Polygon sew,
        Polygon cut,
        Geometry corners,
        Geometry notches,
        Map<Mark.Kind, Geometry> marks,
        Geometry drills,
        Geometry fold,
        Point grain) {

    boolean hasAllowance() {
        return !cut.equalsExact(sew);
    }

    boolean isHalf() {
        return !fold.isEmpty();
    }

    Stencil moved(AffineTransformation move) {
        List<Point> arrow = Geometries.points(move.transform(Geometries.line(List.of(new Point(0, 0), grain))));
        return mapped(
                move::transform,
                move.transform(fold),
                arrow.get(1).minus(arrow.get(0)).unit());
    }

    /** With every shape changed alike, and another fold and grain. */
    Stencil mapped(UnaryOperator<Geometry> change, Geometry fold, Point grain) {
        Map<Mark.Kind, Geometry> changed = new EnumMap<>(Mark.Kind.class);
        marks.forEach((kind, lines) -> changed.put(kind, change.apply(lines)));
        return new Stencil(
                Geometries.largest(change.apply(sew)),
                Geometries.largest(change.apply(cut)),
                change.apply(corners),
                change.apply(notches),
                changed,
                change.apply(drills),
                fold,
                grain);
    }
}
