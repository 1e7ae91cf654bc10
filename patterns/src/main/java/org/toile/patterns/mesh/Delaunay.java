package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tinfour.common.IConstraint;
import org.tinfour.common.PolygonConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;
import org.toile.patterns.Point;

/** The constrained Delaunay triangulation of one piece. Its border vertices are numbered first, from 0. */
final class Delaunay {
    /** Tinfour's tolerances assume points about one unit apart. */
    private static final double UNITS_IN_METRE = 100;

    private final IncrementalTin tin = new IncrementalTin(1);
    private final Point origin;
    private int count;

    Delaunay(Border border, int piece, List<Point> inner) {
        Point[] rim = border.parted(piece);
        origin = rim[0];
        double reach = 0;
        List<IConstraint> loops = new ArrayList<>();
        List<Vertex> loop = new ArrayList<>();
        int first = border.firstOfPiece[piece];
        for (int i = 0; i < rim.length; i++) {
            reach = Math.max(reach, rim[i].distance(origin) * UNITS_IN_METRE);
            loop.add(vertex(rim[i]));
            if (border.next(first + i) <= first + i) {
                loops.add(new PolygonConstraint(loop));
                loop = new ArrayList<>();
            }
        }
        // A frame far outside keeps straight runs of the outline off the hull, where they would give flat triangles.
        for (int corner = 0; corner < 4; corner++) {
            tin.add(new Vertex((corner % 2 == 0 ? -3 : 3) * reach, (corner < 2 ? -3 : 3) * reach, 0, -1));
        }
        inner.forEach(this::add);
        tin.addConstraints(loops, false);
    }

    private void add(Point point) {
        tin.add(vertex(point));
    }

    private Vertex vertex(Point point) {
        Point scaled = point.minus(origin).times(UNITS_IN_METRE);
        return new Vertex(scaled.x(), scaled.y(), 0, count++);
    }

    /** Three vertices each, counter-clockwise. */
    int[] triangles() {
        IntStream.Builder corners = IntStream.builder();
        TriangleCollector.visitTrianglesConstrained(
                tin,
                triangle -> corners.add(triangle[0].getIndex())
                        .add(triangle[1].getIndex())
                        .add(triangle[2].getIndex()));
        return corners.build().toArray();
    }
}
