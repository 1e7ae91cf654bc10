package org.toile.patterns;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Refuses a piece that could not be cut from cloth. */
final class PieceCheck {
    private static final double MAX_EXTENT = 10;
    private static final double MAX_PERIMETER = 100;
    private static final double MAX_COORDINATE = 1000;
    private static final double MIN_AREA = 25e-6;
    private static final double MAX_GAP = 1e-4;

    /** m². Curves that meet at a tangent, and slits of no width, may overlap by this much. */
    private static final double MAX_OVERLAP = 2e-6;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Piece piece;

    private PieceCheck(Piece piece) {
        this.piece = piece;
    }

    static void check(Piece piece) {
        new PieceCheck(piece).run();
    }

    private void run() {
        Polygon shape = shape(piece.outline(), "the outline");
        double area = piece.outline().signedArea();
        require(Math.abs(area) >= MIN_AREA, "it is too small to drape, at under 25 mm²; check the file's units");
        require(area > 0, "the outline runs clockwise");
        require(piece.grain().isFinite(), "the grain has no direction");
        require(piece.notches().stream().allMatch(Point::isFinite), "a notch is not at a finite position");
        require(isFinite(piece.placement()), "the placement is not finite, or is over a kilometre away");
        require(
                piece.holes().size() <= PatternCheck.MAX_HOLES,
                "it has more than the limit of " + PatternCheck.MAX_HOLES + " holes");
        Polygon[] holes = new Polygon[piece.holes().size()];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = shape(piece.holes().get(i), "hole " + i);
            require(shape.relate(holes[i], "T**FF*FF*"), "hole " + i + " is not wholly inside the outline");
            for (int j = 0; j < i; j++) {
                require(!holes[i].intersects(holes[j]), "holes " + j + " and " + i + " overlap");
            }
        }
    }

    private Polygon shape(Outline outline, String what) {
        List<Edge> edges = outline.edges();
        require(
                edges.size() <= PatternCheck.MAX_EDGES,
                what + " has more than the limit of " + PatternCheck.MAX_EDGES + " edges");
        for (int i = 0; i < edges.size(); i++) {
            for (Point point : edges.get(i).points()) {
                if (!(point.length() < MAX_COORDINATE)) {
                    throw fault("edge " + i + " of " + what + " is not finite, or is over a kilometre away");
                }
            }
        }
        for (int i = 0; i < edges.size(); i++) {
            int next = (i + 1) % edges.size();
            if (edges.get(i).end().distance(edges.get(next).start()) > MAX_GAP) {
                throw fault(what + " is not closed: edge " + next + " does not start where edge " + i + " ends");
            }
        }
        List<Point> points = outline.points();
        require(points.size() >= 3, what + " encloses nothing");
        Coordinate[] corners = new Coordinate[points.size() + 1];
        for (int i = 0; i < corners.length; i++) {
            Point point = points.get(i % points.size());
            corners[i] = new Coordinate(point.x(), point.y());
        }
        LinearRing ring = GEOMETRY.createLinearRing(corners);
        if (ring.getEnvelopeInternal().maxExtent() > MAX_EXTENT || ring.getLength() > MAX_PERIMETER) {
            throw fault(what + " is over the limit of 10 m across or 100 m round; check the file's units");
        }
        Polygon shape = GEOMETRY.createPolygon(ring);
        Coordinate crossing = new IsSimpleOp(ring).getNonSimpleLocation();
        // The signed area counts a twisted or doubled lobe; a buffer of zero does not.
        if (crossing != null && Math.abs(shape.buffer(0).getArea() - shape.getArea()) > MAX_OVERLAP) {
            throw fault(String.format(
                    Locale.ROOT, "%s crosses itself at (%.1f, %.1f) cm", what, crossing.x * 100, crossing.y * 100));
        }
        return shape;
    }

    private static boolean isFinite(Placement placement) {
        if (placement instanceof Placement.OnBody on) {
            return on.anchor().length() + Math.abs(on.down()) < MAX_COORDINATE
                    && Double.isFinite(on.around() + on.turn());
        }
        return ((Placement.InSpace) placement).locate(new Point(1, 1)).length() < MAX_COORDINATE;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw fault(otherwise);
        }
    }

    private PatternException fault(String reason) {
        return PatternException.inPiece(piece.name(), reason);
    }
}
