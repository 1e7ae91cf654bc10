package org.toile.patterns.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.toile.patterns.Edge;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Draws the stencil of a whole piece: in millimetres, about the origin, and with its grain along y. */
final class Stencils {
    /** m. A notch is no deeper than two thirds of its allowance either, so that it is not cut through the seam. */
    private static final double NOTCH = 0.006;

    /** Stitches this close are one row, m. */
    private static final double STITCH_GAP = 0.002;

    /** A row of stitches stops this much short of its ends, and of a row that it crosses, m. */
    private static final double SHORT = 0.003;

    private Stencils() {}

    /** @param border empty for no allowance */
    static Stencil of(Piece piece, List<Mark> marks, List<BorderPart> border, double inHoles) {
        Polygon sew = Geometries.FACTORY.createPolygon(
                Geometries.ring(piece.outline().points()),
                piece.holes().stream()
                        .map(hole -> Geometries.ring(hole.points()))
                        .toArray(LinearRing[]::new));
        Polygon cut = border.isEmpty() ? sew : CutLine.around(sew, border, inHoles);
        Trace rim = new Trace(Geometries.points(sew.getExteriorRing()));
        Stencil drawn = new Stencil(
                sew,
                cut,
                Geometries.dots(piece.edges().stream().map(Edge::start).toList()),
                Geometries.all(
                        piece.notches().stream().map(at -> tick(rim, cut, at)).toList()),
                byKind(marks),
                Geometries.dots(marks.stream()
                        .filter(mark -> mark.kind() == Mark.Kind.BUTTON || mark.kind() == Mark.Kind.POINT)
                        .map(mark -> new Trace(mark.strokes().get(0)).at(0.5))
                        .toList()),
                Geometries.all(List.of()),
                piece.grain());
        Point up = piece.grain().y() < 0 ? piece.grain().times(-1) : piece.grain();
        Stencil upright = drawn.moved(
                AffineTransformation.rotationInstance(up.x(), up.y()).scale(1000, 1000));
        Coordinate middle = upright.sew().getEnvelopeInternal().centre();
        return upright.moved(AffineTransformation.translationInstance(-middle.x, -middle.y));
    }

    /** Square to the sew line, from where that way meets the cut line. */
    private static LineString tick(Trace rim, Polygon cut, Point notch) {
        double share = rim.shareNearest(notch), near = 0.001 / rim.length();
        Point at = rim.at(share);
        Point chord = rim.at((share + near) % 1).minus(rim.at((share - near + 1) % 1));
        Point inward = (chord.length() > 0 ? chord.unit() : new Point(1, 0)).left();
        Point mouth = Geometries.points(cut.getExteriorRing()
                        .intersection(Geometries.line(List.of(at.plus(inward.times(1e-4)), at.minus(inward)))))
                .stream()
                .min(Comparator.comparingDouble(at::distance))
                .orElse(at);
        double allowance = mouth.distance(at);
        double depth = allowance < 0.004 ? NOTCH : Math.min(NOTCH, 2 * allowance / 3);
        return Geometries.line(List.of(mouth, mouth.plus(inward.times(depth))));
    }

    private static Map<Mark.Kind, Geometry> byKind(List<Mark> marks) {
        Map<Mark.Kind, List<Geometry>> lines = new EnumMap<>(Mark.Kind.class);
        for (Mark mark : marks) {
            List<Geometry> drawn = mark.kind() == Mark.Kind.TOPSTITCHING
                    ? rows(mark.strokes())
                    : mark.strokes().stream().map(Stencils::simplified).toList();
            drawn.forEach(line -> lines.computeIfAbsent(mark.kind(), unused -> new ArrayList<>())
                    .add(line));
        }
        Map<Mark.Kind, Geometry> all = new EnumMap<>(Mark.Kind.class);
        lines.forEach((kind, some) -> all.put(kind, Geometries.all(some)));
        return all;
    }

    /** Single stitches, joined into lines that close no loop: a loop inside an outline looks like its sew line. */
    private static List<Geometry> rows(List<List<Point>> stitches) {
        List<List<Point>> rows = new ArrayList<>();
        List<Point> row = new ArrayList<>();
        for (List<Point> stitch : stitches) {
            if (row.isEmpty() || row.get(row.size() - 1).distance(stitch.get(0)) > STITCH_GAP) {
                row = new ArrayList<>();
                rows.add(row);
            }
            row.addAll(stitch);
        }
        List<Geometry> lines = new ArrayList<>();
        for (Trace whole : rows.stream().map(Trace::new).toList()) {
            if (whole.length() > 3 * SHORT) {
                double end = SHORT / whole.length();
                Geometry line = simplified(whole.between(end, 1 - end).points());
                Geometry crossings = Geometries.all(lines.stream()
                        .map(simplified(whole.points())::intersection)
                        .toList());
                lines.addAll(Geometries.lines(line.difference(crossings.buffer(SHORT, 2))));
            }
        }
        return lines;
    }

    private static Geometry simplified(List<Point> stroke) {
        return DouglasPeuckerSimplifier.simplify(Geometries.line(stroke), 2e-5);
    }
}
