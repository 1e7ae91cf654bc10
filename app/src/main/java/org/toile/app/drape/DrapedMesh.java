package org.toile.app.drape;

import java.util.List;
import org.toile.patterns.Fabric;
import org.toile.patterns.Features;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Cloth in space together with the flat pieces that it is made of. The arrays are read-only.
 *
 * @param surface the cloth; triangle t here is triangle t of {@code flatTriangles}, corner for corner
 * @param flat x, y of each flat vertex in its piece's own coordinates, m
 * @param flatTriangles three flat vertices each; a welded seam vertex has one flat vertex in each of its pieces
 * @param pieceOfTriangle index into {@code pieces}
 */
public record DrapedMesh(
        TriangleMesh surface, double[] flat, int[] flatTriangles, int[] pieceOfTriangle, List<DrapedPiece> pieces) {

    /** The same cloth with its surface's vertices elsewhere. */
    public DrapedMesh at(double[] positions) {
        return new DrapedMesh(
                new TriangleMesh(positions, surface.triangles()), flat, flatTriangles, pieceOfTriangle, pieces);
    }

    /**
     * A piece of one of the garments.
     *
     * @param garment its layer, 0 innermost
     * @param index its place among that garment's pieces
     * @param grain unit direction of the warp
     */
    public record DrapedPiece(int garment, int index, String name, Point grain, Fabric fabric, Features features) {
        /** With no features. */
        public DrapedPiece(int garment, int index, String name, Point grain, Fabric fabric) {
            this(garment, index, name, grain, fabric, Features.NONE);
        }

        public static DrapedPiece of(int garment, int index, Piece piece) {
            return new DrapedPiece(garment, index, piece.name(), piece.grain(), piece.fabric(), piece.features());
        }
    }
}
