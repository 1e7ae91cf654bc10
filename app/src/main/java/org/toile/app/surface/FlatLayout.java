package org.toile.app.surface;

import java.util.Arrays;
import org.toile.app.drape.DrapedMesh;
import org.toile.patterns.Point;

/**
 * The flat pieces laid out as on a cutting table: at true size, apart, and with the grain along +y.
 *
 * @param points x, y of each flat vertex, m
 * @param side of the square at the origin that holds them, m
 */
public record FlatLayout(double[] points, double side) {
    private static final double GAP = 0.02;

    public static FlatLayout of(DrapedMesh cloth) {
        int pieces = cloth.pieces().size();
        double[] flat = cloth.flat();
        int[] corners = cloth.flatTriangles();
        int[] pieceOfVertex = new int[flat.length / 2];
        Arrays.fill(pieceOfVertex, -1);
        for (int corner = 0; corner < corners.length; corner++) {
            pieceOfVertex[corners[corner]] = cloth.pieceOfTriangle()[corner / 3];
        }

        double[] points = new double[flat.length];
        double[] low = new double[2 * pieces], high = new double[2 * pieces];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int v = 0; v < pieceOfVertex.length; v++) {
            int piece = pieceOfVertex[v];
            if (piece < 0) {
                continue;
            }
            Point grain = cloth.pieces().get(piece).grain();
            points[2 * v] = flat[2 * v] * grain.y() - flat[2 * v + 1] * grain.x();
            points[2 * v + 1] = flat[2 * v] * grain.x() + flat[2 * v + 1] * grain.y();
            for (int axis = 0; axis < 2; axis++) {
                low[2 * piece + axis] = Math.min(low[2 * piece + axis], points[2 * v + axis]);
                high[2 * piece + axis] = Math.max(high[2 * piece + axis], points[2 * v + axis]);
            }
        }

        double[] widths = new double[pieces], heights = new double[pieces];
        for (int piece = 0; piece < pieces; piece++) {
            widths[piece] = Math.max(0, high[2 * piece] - low[2 * piece]);
            heights[piece] = Math.max(0, high[2 * piece + 1] - low[2 * piece + 1]);
        }
        Shelves shelves = Shelves.pack(widths, heights, GAP);
        for (int v = 0; v < pieceOfVertex.length; v++) {
            int piece = pieceOfVertex[v];
            if (piece >= 0) {
                points[2 * v] += shelves.x()[piece] - low[2 * piece];
                points[2 * v + 1] += shelves.y()[piece] - low[2 * piece + 1];
            }
        }
        return new FlatLayout(points, shelves.side());
    }
}
