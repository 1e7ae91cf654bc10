package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.toile.patterns.Point;

/**
 * Adds allowances to an outline, in metres. JTS's buffer has one width all round, so here each segment gets a strip and
 * each corner a wedge, and JTS unites them with the piece.
 */
final class CutLine {
    /** A corner runs on for at most this many allowances, and is then cut off, so that a sharp one makes no spike. */
    private static final double LONGEST_MITRE = 1.5;

    /** A line is not moved by more than this to save points, m. */
    private static final double TOLERANCE = 1e-5;

    private record Segment(Point from, Point to, double allowance, boolean turned) {
        Point along() {
            return to.minus(from).unit();
        }

        /** From the sew line to the cut line. */
        Point out() {
            return along().left().times(-allowance);
        }
    }

    private final List<Geometry> parts = new ArrayList<>();

    private CutLine() {}

    /**
     * @param border counter-clockwise
     * @param inHoles the allowance round the holes of the sew line
     */
    static Polygon around(Polygon sew, List<BorderPart> border, double inHoles) {
        List<Segment> segments = new ArrayList<>();
        for (BorderPart stretch : border) {
            List<Point> points =
                    Geometries.points(DouglasPeuckerSimplifier.simplify(Geometries.line(stretch.points()), TOLERANCE));
            boolean turned = stretch.turned() && stretch.allowance() > 0;
            for (int i = 1; i < points.size(); i++) {
                if (points.get(i).distance(points.get(i - 1)) > 1e-9) {
                    segments.add(new Segment(points.get(i - 1), points.get(i), stretch.allowance(), turned));
                }
            }
        }
        CutLine cut = new CutLine();
        cut.parts.add(GeometryFixer.fix(Geometries.FACTORY.createPolygon(
                Geometries.ring(segments.stream().map(Segment::from).toList()))));
        Segment before = segments.get(segments.size() - 1);
        for (Segment next : segments) {
            cut.add(next.from, next.to, next.to.plus(next.out()), next.from.plus(next.out()));
            cut.addCorner(before, next);
            before = next;
        }
        Polygon outside = Geometries.FACTORY.createPolygon(
                Geometries.largest(OverlayNGRobust.union(cut.parts)).getExteriorRing());
        return Geometries.FACTORY.createPolygon(
                Geometries.largest(DouglasPeuckerSimplifier.simplify(outside, TOLERANCE))
                        .getExteriorRing(),
                holes(sew, inHoles));
    }

    /** A hole that its allowance fills is not cut. */
    private static LinearRing[] holes(Polygon sew, double allowance) {
        BufferParameters mitred = new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < sew.getNumInteriorRing(); i++) {
            Polygon hole = Geometries.FACTORY.createPolygon(sew.getInteriorRingN(i));
            holes.add(Geometries.largest(BufferOp.bufferOp(hole, -allowance, mitred))
                    .getExteriorRing());
        }
        return holes.stream().filter(hole -> !hole.isEmpty()).toArray(LinearRing[]::new);
    }

    private void addCorner(Segment before, Segment next) {
        Point corner = next.from, in = before.along(), on = next.along();
        double sine = in.cross(on);
        if (sine <= 0) {
            return;
        }
        if (before.turned != next.turned && sine > Math.sqrt(0.5)) {
            if (next.turned) {
                addHemEnd(corner, in, before.out(), next.out());
            } else {
                addHemEnd(corner, on.times(-1), next.out(), before.out());
            }
            return;
        }
        Point first = corner.plus(before.out()), last = corner.plus(next.out());
        double ahead = last.minus(first).cross(on) / sine, behind = in.cross(last.minus(first)) / sine;
        // Where one allowance covers the other's end the two cut lines do not meet, and the cut makes a step.
        double most = ahead < 0 || behind < 0 ? 0 : LONGEST_MITRE * Math.max(before.allowance, next.allowance);
        add(
                corner,
                first,
                first.plus(in.times(Math.max(0, Math.min(ahead, most)))),
                last.minus(on.times(Math.max(0, Math.min(behind, most)))),
                last);
    }

    /**
     * Past the hem line, the side is its own mirror image, so that the hem of a tapered leg is wide enough when it is
     * turned up.
     *
     * @param down the way that the side runs to the corner
     */
    private void addHemEnd(Point corner, Point down, Point sideOut, Point hemOut) {
        Point beside = corner.plus(sideOut), below = hemOut.unit();
        double slope = down.dot(below);
        Point onHemLine = beside.minus(down.times(sideOut.dot(below) / slope));
        Point mirrored = below.times(2 * slope).minus(down);
        add(corner, beside, onHemLine);
        add(corner, onHemLine, onHemLine.plus(mirrored.times(hemOut.length() / slope)), corner.plus(hemOut));
    }

    private void add(Point... corners) {
        if (Geometries.dots(List.of(corners)).convexHull() instanceof Polygon part) {
            parts.add(part);
        }
    }
}
