package org.toile.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class EdgeTest {
    private static final Point A = new Point(1, 0);
    private static final Point B = new Point(0, 1);

    @Test
    void arcsFollowTheirCircleEitherWayRound() {
        Trace quarter = new Edge.Arc(A, B, Math.PI / 2).trace();
        assertEquals(Math.PI / 2, quarter.length(), 1e-4);
        assertEquals(0, quarter.at(1.0 / 3).distance(A.turned(Math.PI / 6)), 1e-4);
        Trace rest = new Edge.Arc(A, B, -1.5 * Math.PI).trace();
        assertEquals(0, rest.at(1.0 / 3).distance(new Point(0, -1)), 1e-4);
    }

    @Test
    void aParabolaEnclosesTwoThirdsOfItsTriangle() {
        Outline bow = new Outline(List.of(new Edge.Quadratic(A, new Point(1, 1), B), new Edge.Line(B, A)));
        assertEquals(1.0 / 3, bow.signedArea(), 2e-4);
    }

    @Test
    void mirroringAndReversingKeepTheShape() {
        for (Edge edge : List.of(
                new Edge.Line(A, B),
                new Edge.Arc(A, B, 4),
                new Edge.Quadratic(A, new Point(2, 1), B),
                new Edge.Cubic(A, new Point(2, 1), new Point(-1, 3), B),
                new Edge.Polyline(List.of(A, new Point(2, 1), new Point(1, 3), B)))) {
            Point expected = edge.trace().at(0.3).mirrored();
            assertEquals(
                    0, edge.mapped(Point::mirrored).reversed().trace().at(0.7).distance(expected), 1e-12);
        }
    }

    @Test
    void aTraceIsMeasuredByLength() {
        Trace corner = new Trace(List.of(new Point(0, 0), new Point(3, 0), new Point(3, 1)));
        assertEquals(0.875, corner.shareNearest(new Point(4, 0.5)), 1e-12);
        assertEquals(
                List.of(new Point(3, 0.5), new Point(3, 0), new Point(2, 0)),
                corner.between(0.875, 0.5).points());
    }
}
