package org.toile.app.dress.puton;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.dress.mesh.Outfit;
import org.toile.app.surface.Nearest;
import org.toile.patterns.Point;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

/** Lays edited pieces where the earlier ones lay, so that a drape can go on from there without being sewn again. */
public final class Resumption {
    /** Seams further apart than this, or cloth deeper in the body, mean that the edit was too great, m. */
    private static final double TOO_FAR = 0.05;

    /** Cloth is taken to stay as it hangs only if no outline has moved further, m. */
    private static final double SLIGHT = 0.035;

    /** And if its seams still meet within this share of an edge. */
    private static final double MEETING = 0.5;

    /** How an edited piece is laid on its earlier self. */
    private interface Laying {
        Optional<double[]> lay(EarlierPiece earlier, int piece, double[] flat);
    }

    private Resumption() {}

    /**
     * Stretches each piece's bounding box over the old one's. Returns welded positions, unless a piece is new or the
     * result is no fair start.
     */
    public static Optional<double[]> from(DrapedMesh earlier, Outfit outfit, DistanceField body) {
        return carry(earlier, outfit, body, 2 * TOO_FAR, (old, piece, flat) -> {
            for (int axis = 0; axis < 2; axis++) {
                DoubleSummaryStatistics now = EarlierPiece.span(flat, axis),
                        was = EarlierPiece.span(old.flat().positions(), axis);
                for (int i = axis; i < flat.length; i += 3) {
                    flat[i] = was.getMin()
                            + (flat[i] - now.getMin()) / (now.getMax() - now.getMin()) * (was.getMax() - was.getMin());
                }
            }
            return Optional.of(old.lay(flat, false));
        });
    }

    /**
     * After an edit that only cuts a little from free edges or adds a little to them, as to a hem: the cloth exactly
     * as it hung, folds and all, on a mesh as fine as before.
     */
    public static Optional<double[]> unmoved(DrapedMesh earlier, Outfit outfit, DistanceField body) {
        double finer = (double) outfit.triangles.length / earlier.flatTriangles().length;
        if (finer > 1.5
                || earlier.pieces().size() != outfit.labels.size()
                || Arrays.equals(earlier.flat(), outfit.flat)) {
            return Optional.empty();
        }
        // An unpicked seam leaves every outline where it was, but the cloth has far to go.
        if (freeEdges(outfit.triangles, outfit.weldedCount)
                > 1.1
                        * freeEdges(
                                earlier.surface().triangles(), earlier.surface().vertexCount())) {
            return Optional.empty();
        }
        Topology topology = new Topology(outfit.flatTriangles, outfit.flatCount());
        int[] rim = IntStream.range(0, topology.edgeCount())
                .filter(topology::isBoundary)
                .map(topology::from)
                .toArray();
        return carry(earlier, outfit, body, MEETING * outfit.edge, (old, piece, flat) -> {
            DrapedPiece label = outfit.labels.get(piece);
            if (!label.fabric().equals(old.label().fabric())
                    || !label.grain().equals(old.label().grain())) {
                return Optional.empty();
            }
            double[] outline = points(
                    outfit,
                    Arrays.stream(rim)
                            .filter(vertex -> outfit.pieceOfVertex[vertex] == piece)
                            .toArray());
            return shift(old, outline).map(by -> old.lay(shifted(flat, by), true));
        });
    }

    private static long freeEdges(int[] triangles, int vertices) {
        Topology topology = new Topology(triangles, vertices);
        return IntStream.range(0, topology.edgeCount())
                .filter(topology::isBoundary)
                .count();
    }

    /** What brings the most of a new outline onto the old one. What is worn highest counts most, since it hangs from there. */
    private static Optional<Point> shift(EarlierPiece old, double[] outline) {
        TriangleMesh was = old.outline();
        Point best = null;
        double least = Double.POSITIVE_INFINITY;
        double[] heights = Coordinates.of(old.worn().positions(), 1);
        DoubleSummaryStatistics hung = Arrays.stream(heights).summaryStatistics();
        for (double x : offsets(old, outline, 0)) {
            for (double y : offsets(old, outline, 1)) {
                Nearest nearest = Nearest.on(was, shifted(outline, new Point(x, y)));
                double misfit = 0;
                for (int point = 0; point < nearest.distances().length; point++) {
                    double distance = nearest.distances()[point];
                    double above = nearest.blend(point, was.triangles(), vertex -> heights[vertex]) - hung.getMin();
                    misfit += distance > SLIGHT
                            ? Double.POSITIVE_INFINITY
                            : distance * (above + (hung.getMax() - hung.getMin()) / 4);
                }
                if (misfit < least) {
                    least = misfit;
                    best = new Point(x, y);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Along an axis: none, and those that bring either end to where it was. */
    private static double[] offsets(EarlierPiece old, double[] outline, int axis) {
        DoubleSummaryStatistics now = EarlierPiece.span(outline, axis),
                was = EarlierPiece.span(old.flat().positions(), axis);
        return DoubleStream.of(0, was.getMin() - now.getMin(), was.getMax() - now.getMax())
                .distinct()
                .toArray();
    }

    private static double[] shifted(double[] points, Point by) {
        double[] moved = points.clone();
        for (int i = 0; i < moved.length; i += 3) {
            moved[i] += by.x();
            moved[i + 1] += by.y();
        }
        return moved;
    }

    private static double[] points(Outfit outfit, int[] vertices) {
        double[] points = new double[3 * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            System.arraycopy(outfit.flat, 2 * vertices[i], points, 3 * i, 2);
        }
        return points;
    }

    private static Optional<double[]> carry(
            DrapedMesh earlier, Outfit outfit, DistanceField body, double mostGap, Laying laying) {
        double[] apart = new double[3 * outfit.flatCount()];
        boolean laid = IntStream.range(0, outfit.labels.size()).parallel().allMatch(piece -> {
            int[] vertices = IntStream.range(0, outfit.flatCount())
                    .filter(v -> outfit.pieceOfVertex[v] == piece)
                    .toArray();
            Optional<double[]> worn = EarlierPiece.of(earlier, outfit.labels.get(piece))
                    .flatMap(old -> laying.lay(old, piece, points(outfit, vertices)));
            for (int i = 0; worn.isPresent() && i < vertices.length; i++) {
                System.arraycopy(worn.get(), 3 * i, apart, 3 * vertices[i], 3);
            }
            return worn.isPresent();
        });
        for (int i = 0; laid && i < outfit.stitches.length; i += 2) {
            laid = Scalars.distance(apart, outfit.stitches[i], apart, outfit.stitches[i + 1]) <= mostGap;
        }
        double[] x = outfit.weld(apart);
        boolean buried = IntStream.range(0, outfit.weldedCount)
                .anyMatch(v -> body.signedDistance(x[3 * v], x[3 * v + 1], x[3 * v + 2]) < -TOO_FAR / 2);
        return laid && !buried ? Optional.of(x) : Optional.empty();
    }
}
