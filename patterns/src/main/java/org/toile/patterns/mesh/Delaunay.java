package org.toile.patterns.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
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
    private final Border border;
    private final int piece;
    private final List<Point> points;
    private final List<Vertex> vertices = new ArrayList<>();
    private final boolean hasLines;

    /** The lines' vertices are numbered as in {@code points}, and their segments become edges. */
    Delaunay(Border border, int piece, List<Point> points, List<Span> lines) {
        this.border = border;
        this.piece = piece;
        this.points = points;
        hasLines = !lines.isEmpty();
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
        points.subList(rim.length, points.size()).forEach(this::add);
        for (Span line : lines) {
            loops.add(new LinearConstraint(
                    Arrays.stream(line.vertices[0]).mapToObj(vertices::get).toList()));
        }
        tin.addConstraints(loops, false);
    }

    private void add(Point point) {
        tin.add(vertex(point));
    }

    private Vertex vertex(Point point) {
        Point scaled = point.minus(origin).times(UNITS_IN_METRE);
        vertices.add(new Vertex(scaled.x(), scaled.y(), 0, vertices.size()));
        return vertices.get(vertices.size() - 1);
    }

    /** Three vertices each, counter-clockwise. */
    int[] triangles() {
        IntStream.Builder corners = IntStream.builder();
        Consumer<Vertex[]> keep = triangle -> Arrays.stream(triangle).forEach(vertex -> corners.add(vertex.getIndex()));
        if (hasLines) {
            TriangleCollector.visitTriangles(tin, triangle -> {
                if (isInside(triangle)) {
                    keep.accept(triangle);
                }
            });
        } else {
            TriangleCollector.visitTrianglesConstrained(tin, keep);
        }
        return corners.build().toArray();
    }

    private boolean isInside(Vertex[] triangle) {
        Point sum = new Point(0, 0);
        for (Vertex vertex : triangle) {
            if (vertex.getIndex() < 0) {
                return false;
            }
            sum = sum.plus(points.get(vertex.getIndex()));
        }
        return border.depth(piece, sum.times(1.0 / 3)) > 1e-9;
    }
}
