package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.toile.patterns.Point;

/** Finds where one stencil does for two pieces, or half of one for the whole. They are as {@link Stencils} draws them. */
final class Symmetry {
    /** Lines this close are the same, mm. */
    private static final double SAME = 0.2;

    /** A row of stitches may end a stitch sooner when it is sewn from the other end, mm. */
    private static final double STITCH = 4;

    /** A narrower piece saves too little paper, and a shorter fold is hard to lay straight, mm. */
    private static final double NARROWEST = 200, SHORTEST_FOLD = 120;

    private Symmetry() {}

    static boolean isCopy(Stencil one, Stencil other) {
        return matches(one, other, 1, 1) || matches(one, other, -1, -1);
    }

    static boolean isMirrorImage(Stencil one, Stencil other) {
        return matches(one, other, -1, 1) || matches(one, other, 1, -1);
    }

    /** The right half, if the piece can be cut on a fold along its grain; or else the piece. */
    static Stencil halved(Stencil whole) {
        Envelope box = whole.cut().getEnvelopeInternal();
        if (whole.sew().getEnvelopeInternal().getWidth() < NARROWEST
                || !whole.sew().isValid()
                || !whole.cut().isValid()
                || !matches(whole, whole, -1, 1)) {
            return whole;
        }
        Geometry axis = Geometries.line(List.of(new Point(0, box.getMaxY() + 1), new Point(0, box.getMinY() - 1)));
        Geometry onFold = axis.intersection(whole.sew());
        boolean split = whole.marks().entrySet().stream()
                .filter(marks ->
                        marks.getKey().isSpot() || marks.getKey() == Mark.Kind.DART || marks.getKey() == Mark.Kind.SLIT)
                .anyMatch(marks -> marks.getValue().isWithinDistance(axis, SAME));
        if (split || !(onFold instanceof LineString) || onFold.getLength() < SHORTEST_FOLD) {
            return whole;
        }
        Envelope ends = axis.intersection(whole.cut()).getEnvelopeInternal();
        Geometry fold = Geometries.line(List.of(new Point(0, ends.getMaxY()), new Point(0, ends.getMinY())));
        return whole.mapped(shape -> rightOf(shape, box), fold, whole.grain());
    }

    private static Geometry rightOf(Geometry shape, Envelope box) {
        double reach = 2 * (box.getWidth() + box.getHeight());
        if (shape instanceof Polygon) {
            return shape.intersection(Geometries.box(0, -reach, reach, 2 * reach));
        }
        // What lies along the fold stays, to whichever side rounding has put it.
        Geometry half = Geometries.box(-0.01, -reach, reach, 2 * reach);
        List<Geometry> kept = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Geometry part = shape.getGeometryN(i);
            if (half.covers(part)) {
                kept.add(part);
            } else {
                LineMerger merger = new LineMerger();
                merger.add(part.intersection(half));
                for (Object line : merger.getMergedLineStrings()) {
                    if (line instanceof LineString rest && rest.getLength() > SAME) {
                        kept.add(rest);
                    }
                }
            }
        }
        return Geometries.all(kept);
    }

    private static boolean matches(Stencil one, Stencil original, int flipX, int flipY) {
        if (Math.abs(one.sew().getArea() - original.sew().getArea())
                        > 0.002 * one.sew().getArea()
                || !one.marks().keySet().equals(original.marks().keySet())) {
            return false;
        }
        Stencil other = original.moved(AffineTransformation.scaleInstance(flipX, flipY));
        return isNear(one.sew(), other.sew(), SAME)
                && isNear(one.cut(), other.cut(), SAME)
                && isNear(one.notches(), other.notches(), 5 * SAME)
                && one.marks().entrySet().stream()
                        .allMatch(marks -> isNear(
                                marks.getValue(),
                                other.marks().getOrDefault(marks.getKey(), Geometries.all(List.of())),
                                marks.getKey() == Mark.Kind.TOPSTITCHING ? STITCH : SAME));
    }

    private static boolean isNear(Geometry one, Geometry other, double distance) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() == other.isEmpty();
        }
        return liesAlong(one, other, distance) && liesAlong(other, one, distance);
    }

    private static boolean liesAlong(Geometry one, Geometry other, double distance) {
        IndexedFacetDistance lines = new IndexedFacetDistance(other);
        for (var point : one.getCoordinates()) {
            if (lines.distance(Geometries.FACTORY.createPoint(point)) > distance) {
                return false;
            }
        }
        return true;
    }
}
