package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.toile.patterns.PatternException;

/** Finds the outlines that loose strokes enclose. Lines that cross a piece, or stick out of it, do not divide it. */
final class Regions {
    /** Hand-drawn strokes may stop this far short of one another, m. */
    private static final double GAP = 0.002;

    private static final PrecisionModel HUNDREDTH_MM = new PrecisionModel(1e5);
    private static final int MAX_CROSSINGS = 50_000;

    private Regions() {}

    /** @param names where pieces are named: two names in one region mean two pieces that share an edge */
    static List<Ring> enclosedBy(List<Stroke> strokes, List<Coordinate> names) {
        List<LineString> lines = new ArrayList<>();
        joined(joined(strokes, Stroke.TOUCHING), GAP).forEach(stroke -> lines.add(line(stroke.points())));
        refuseThicket(lines);
        lines.addAll(bridges(lines));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(UnaryUnionNG.union(Ring.GEOMETRY.buildGeometry(lines), HUNDREDTH_MM));
        List<Polygon> faces = polygons(polygonizer.getGeometry());
        List<Ring> rings = new ArrayList<>();
        for (Polygon whole : merged(faces)) {
            rings.addAll(divided(whole, faces, names));
        }
        for (Polygon face : faces) {
            for (int i = 0; i < face.getNumInteriorRing(); i++) {
                rings.add(new Ring(List.of(face.getInteriorRingN(i).getCoordinates())));
            }
        }
        return rings;
    }

    /** With its short strokes chained, or each end in a finely divided curve would be bridged to all its neighbours. */
    private static List<Stroke> joined(List<Stroke> strokes, double tolerance) {
        List<Stroke> all = new ArrayList<>();
        List<Stroke> bits = new ArrayList<>();
        strokes.forEach(stroke -> (stroke.length() > GAP ? all : bits).add(stroke));
        all.addAll(Stroke.chain(bits, tolerance));
        return all;
    }

    private static void refuseThicket(List<LineString> lines) {
        NodingIntersectionFinder counter =
                NodingIntersectionFinder.createIntersectionCounter(new RobustLineIntersector());
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
                        counter.processIntersections(a, i, b, j);
                        if (counter.count() > MAX_CROSSINGS) {
                            throw new PatternException("its loose lines cross more than " + MAX_CROSSINGS
                                    + " times; hide grids and hatching, or close the outlines");
                        }
                    }

                    @Override
                    public boolean isDone() {
                        return false;
                    }
                })
                .computeNodes(lines.stream()
                        .map(line -> new BasicSegmentString(line.getCoordinates(), null))
                        .toList());
    }

    /** A short line from each loose end to the nearest other stroke, or to the stroke's own other end. */
    private static List<LineString> bridges(List<LineString> lines) {
        STRtree index = new STRtree();
        lines.forEach(line -> index.insert(line.getEnvelopeInternal(), line));
        List<LineString> bridges = new ArrayList<>();
        for (LineString line : lines) {
            for (Geometry end : List.of(line.getStartPoint(), line.getEndPoint())) {
                Envelope near = end.getEnvelopeInternal();
                near.expandBy(GAP);
                for (Object item : index.query(near)) {
                    Geometry other = line.equals(item) ? line.getStartPoint() : (Geometry) item;
                    Coordinate[] pair = DistanceOp.nearestPoints(end, other);
                    double gap = pair[0].distance(pair[1]);
                    if (gap > 0 && gap <= GAP) {
                        bridges.add(line(List.of(pair)));
                    }
                }
            }
            if (bridges.size() > MAX_CROSSINGS) {
                throw new PatternException("its loose lines meet more than " + MAX_CROSSINGS + " times");
            }
        }
        return bridges;
    }

    /** Grows a piece from each named face, across the longest shared edge first. */
    private static List<Ring> divided(Polygon whole, List<Polygon> faces, List<Coordinate> names) {
        Ring outside = Outlines.outside(whole);
        List<Coordinate> inside = names.stream().filter(outside::contains).toList();
        List<Polygon> free = new ArrayList<>();
        List<Geometry> pieces = new ArrayList<>();
        for (Polygon face : inside.size() < 2 ? List.<Polygon>of() : faces) {
            if (outside.contains(face.getInteriorPoint().getCoordinate())) {
                boolean named = inside.stream().anyMatch(at -> face.contains(Ring.GEOMETRY.createPoint(at)));
                if (named) {
                    pieces.add(face);
                } else {
                    free.add(face);
                }
            }
        }
        if (pieces.size() < 2 || free.size() > 200) {
            return List.of(outside);
        }
        while (!free.isEmpty()) {
            Polygon next = free.stream()
                    .max(Comparator.comparingDouble(face -> shared(face, neighbour(face, pieces))))
                    .orElseThrow();
            Geometry piece = neighbour(next, pieces);
            free.remove(next);
            pieces.set(pieces.indexOf(piece), OverlayNGRobust.union(List.of(piece, next)));
        }
        return pieces.stream()
                .flatMap(piece -> polygons(piece).stream())
                .map(Outlines::outside)
                .toList();
    }

    private static Geometry neighbour(Polygon face, List<Geometry> pieces) {
        return pieces.stream()
                .max(Comparator.comparingDouble(piece -> shared(face, piece)))
                .orElseThrow();
    }

    private static double shared(Polygon face, Geometry piece) {
        return face.getEnvelopeInternal().intersects(piece.getEnvelopeInternal())
                ? OverlayNGRobust.overlay(face.getBoundary(), piece.getBoundary(), OverlayNG.INTERSECTION)
                        .getLength()
                : 0;
    }

    private static List<Polygon> merged(List<Polygon> faces) {
        return faces.isEmpty() ? List.of() : polygons(OverlayNGRobust.union(new ArrayList<Geometry>(faces)));
    }

    private static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(shape, polygons);
        return polygons;
    }

    private static LineString line(List<Coordinate> points) {
        return Ring.GEOMETRY.createLineString(points.toArray(Coordinate[]::new));
    }
}
