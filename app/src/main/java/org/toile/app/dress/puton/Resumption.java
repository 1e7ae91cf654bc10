package org.toile.app.dress.puton;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.mesh.Outfit;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;

/** Lays edited pieces where the earlier ones lay, so that a drape can go on from there without being sewn again. */
public final class Resumption {
    /** Seams further apart than this, or cloth deeper in the body, mean that the edit was too great, m. */
    private static final double TOO_FAR = 0.05;

    private Resumption() {}

    /** Welded positions, unless a piece is new or the result is no fair start. */
    public static Optional<double[]> from(DrapedMesh earlier, Outfit outfit, DistanceField body) {
        double[] apart = new double[3 * outfit.flatCount()];
        for (int piece = 0; piece < outfit.labels.size(); piece++) {
            int[] faces = facesOf(earlier, outfit.labels.get(piece));
            if (faces.length == 0) {
                return Optional.empty();
            }
            int index = piece;
            int[] vertices = IntStream.range(0, outfit.flatCount())
                    .filter(v -> outfit.pieceOfVertex[v] == index)
                    .toArray();
            carryOver(earlier, faces, outfit.flat, vertices, apart);
        }
        for (int i = 0; i < outfit.stitches.length; i += 2) {
            if (Scalars.distance(apart, outfit.stitches[i], apart, outfit.stitches[i + 1]) > 2 * TOO_FAR) {
                return Optional.empty();
            }
        }
        double[] x = outfit.weld(apart);
        boolean buried = IntStream.range(0, outfit.weldedCount)
                .anyMatch(v -> body.signedDistance(x[3 * v], x[3 * v + 1], x[3 * v + 2]) < -TOO_FAR / 2);
        return buried ? Optional.empty() : Optional.of(x);
    }

    private static int[] facesOf(DrapedMesh earlier, DrapedPiece wanted) {
        return IntStream.range(0, earlier.pieceOfTriangle().length)
                .filter(t -> {
                    DrapedPiece piece = earlier.pieces().get(earlier.pieceOfTriangle()[t]);
                    return piece.garment() == wanted.garment() && piece.name().equals(wanted.name());
                })
                .toArray();
    }

    /** Stretches the new piece's bounding box over the old one's, and takes the nearest old point for each vertex. */
    private static void carryOver(DrapedMesh earlier, int[] faces, double[] flat, int[] vertices, double[] into) {
        int[] corners = earlier.flatTriangles();
        int[] old = Arrays.stream(faces)
                .flatMap(t -> IntStream.of(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]))
                .toArray();
        double[] oldFlat = inUnitSquare(earlier.flat(), old);
        double[] newFlat = inUnitSquare(flat, vertices);
        ClosestPoints closest = new ClosestPoints();
        for (int i = 0; i < vertices.length; i++) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int f = 0; f < faces.length && least > 1e-20; f++) {
                double squared =
                        closest.vertexFace(newFlat[3 * i], newFlat[3 * i + 1], 0, oldFlat, 3 * f, 3 * f + 1, 3 * f + 2);
                if (squared < least) {
                    least = squared;
                    best = f;
                }
            }
            closest.vertexFace(newFlat[3 * i], newFlat[3 * i + 1], 0, oldFlat, 3 * best, 3 * best + 1, 3 * best + 2);
            for (int k = 0; k < 3; k++) {
                int source = earlier.surface().triangles()[3 * faces[best] + k];
                Vertices.add(
                        into,
                        vertices[i],
                        -closest.weights[1 + k],
                        Vertices.get(earlier.surface().positions(), source));
            }
        }
    }

    /** The listed flat points as points in space, scaled to fill the unit square. */
    private static double[] inUnitSquare(double[] flat, int[] vertices) {
        double[] points = new double[3 * vertices.length];
        for (int axis = 0; axis < 2; axis++) {
            int offset = axis;
            DoubleSummaryStatistics range = Arrays.stream(vertices)
                    .mapToDouble(v -> flat[2 * v + offset])
                    .summaryStatistics();
            for (int i = 0; i < vertices.length; i++) {
                points[3 * i + axis] =
                        (flat[2 * vertices[i] + axis] - range.getMin()) / (range.getMax() - range.getMin());
            }
        }
        return points;
    }
}
