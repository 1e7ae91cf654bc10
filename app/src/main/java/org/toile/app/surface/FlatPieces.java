package org.toile.app.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.toile.app.drape.DrapedMesh;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.Vertices;

/** Finds points and lines of the flat pieces in a mesh of them. */
public final class FlatPieces {
    /** A vertex this near a line is on it, m. The mesher joins whatever is nearer. */
    private static final double ON_LINE = 0.0021;

    /**
     * A point of a piece in the mesh.
     *
     * @param weights of the triangle's corners; some are negative if the point is outside the piece
     * @param outside how far outside it is, m
     */
    public record Place(int triangle, double[] weights, double outside) {
        /** Blends x, y, z triples, given the vertex at each corner. */
        public Vector3d blend(double[] values, int[] triangles) {
            Vector3d sum = new Vector3d();
            for (int k = 0; k < 3; k++) {
                sum.fma(weights[k], Vertices.get(values, triangles[3 * triangle + k]));
            }
            return sum;
        }

        /** A point of the triangle near this one. */
        public Place inside() {
            double[] kept = Arrays.stream(weights).map(w -> Math.max(0, w)).toArray();
            double sum = kept[0] + kept[1] + kept[2];
            return new Place(triangle, Arrays.stream(kept).map(w -> w / sum).toArray(), 0);
        }
    }

    private final double[] flat;
    private final int[] triangles;
    private final Incidence trianglesOfPiece;
    private final Map<Integer, STRtree> trees = new ConcurrentHashMap<>();

    /** The flat vertices with a z of 0. */
    private final double[] points;

    public FlatPieces(DrapedMesh cloth) {
        this(
                cloth.flat(),
                cloth.flatTriangles(),
                cloth.pieceOfTriangle(),
                cloth.pieces().size());
    }

    public FlatPieces(double[] flat, int[] triangles, int[] pieceOfTriangle, int pieces) {
        this.flat = flat;
        this.triangles = triangles;
        trianglesOfPiece = Incidence.of(pieceOfTriangle, pieces);
        points = new double[flat.length / 2 * 3];
        Arrays.setAll(points, i -> i % 3 == 2 ? 0 : flat[i / 3 * 2 + i % 3]);
    }

    public IntStream trianglesOf(int piece) {
        return Arrays.stream(
                trianglesOfPiece.places(),
                trianglesOfPiece.start()[piece],
                trianglesOfPiece.start()[piece + 1]);
    }

    public IntStream cornersOf(int piece) {
        return trianglesOf(piece).flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3));
    }

    public Point at(int corner) {
        return new Point(flat[2 * triangles[corner]], flat[2 * triangles[corner] + 1]);
    }

    public Point centre(int triangle) {
        return at(3 * triangle)
                .plus(at(3 * triangle + 1))
                .plus(at(3 * triangle + 2))
                .times(1.0 / 3);
    }

    /** In the nearest of the piece's triangles, of which it must have some. */
    public Place locate(int piece, Point point) {
        IntStream.Builder near = IntStream.builder();
        Envelope box = new Envelope(point.x(), point.x(), point.y(), point.y());
        box.expandBy(ON_LINE);
        trees.computeIfAbsent(piece, this::tree).query(box, triangle -> near.add((Integer) triangle));
        int[] candidates = near.build().toArray();
        Place place = candidates.length == 0 ? null : nearest(candidates, point);
        return place != null && place.outside <= ON_LINE
                ? place
                : nearest(trianglesOf(piece).toArray(), point);
    }

    private STRtree tree(int piece) {
        STRtree tree = new STRtree();
        trianglesOf(piece).forEach(triangle -> {
            Envelope box = new Envelope();
            IntStream.range(3 * triangle, 3 * triangle + 3)
                    .mapToObj(this::at)
                    .forEach(p -> box.expandToInclude(p.x(), p.y()));
            tree.insert(box, triangle);
        });
        tree.build();
        return tree;
    }

    private Place nearest(int[] candidates, Point point) {
        ClosestPoints closest = new ClosestPoints();
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int t : candidates) {
            double squared = closest.vertexFace(
                    point.x(), point.y(), 0, points, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]);
            if (squared < least) {
                least = squared;
                best = t;
            }
        }
        Point a = at(3 * best),
                toB = at(3 * best + 1).minus(a),
                toC = at(3 * best + 2).minus(a);
        double b = point.minus(a).cross(toC) / toB.cross(toC), c = toB.cross(point.minus(a)) / toB.cross(toC);
        return new Place(best, new double[] {1 - b - c, b, c}, Math.sqrt(least));
    }

    /** The piece's corner that is nearest to a point. */
    public int nearestCorner(int piece, Point point) {
        int first = 3 * locate(piece, point).triangle();
        return IntStream.range(first, first + 3)
                .boxed()
                .min(Comparator.comparingDouble(corner -> at(corner).distance(point)))
                .orElseThrow();
    }

    /** The sides of the piece's triangles that lie along a curve. An inner edge is two sides. */
    public int[] sidesAlong(int piece, Trace curve) {
        return cornersOf(piece)
                .filter(side -> {
                    Point from = at(side), to = at(Topology.next(side));
                    // A chord across a corner of the curve has both its ends on it too.
                    return curve.isWithin(ON_LINE, from)
                            && curve.isWithin(ON_LINE, to)
                            && curve.distance(from.towards(to, 0.5)) < 0.15 * from.distance(to);
                })
                .toArray();
    }
}
