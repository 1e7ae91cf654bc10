package org.toile.app.dress.puton;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.surface.Nearest;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * One piece of an earlier drape.
 *
 * @param flat its triangles, in the plane z = 0
 * @param worn the same triangles as they were worn
 */
record EarlierPiece(DrapedPiece label, TriangleMesh flat, TriangleMesh worn) {
    /** Pieces are matched by garment and name. */
    static Optional<EarlierPiece> of(DrapedMesh earlier, DrapedPiece wanted) {
        return earlier.pieces().stream()
                .filter(piece ->
                        piece.garment() == wanted.garment() && piece.name().equals(wanted.name()))
                .findFirst()
                .map(piece -> cutOut(earlier, earlier.pieces().indexOf(piece)))
                .filter(piece -> piece.flat.triangleCount() > 0);
    }

    private static EarlierPiece cutOut(DrapedMesh earlier, int piece) {
        int[] corners = IntStream.range(0, earlier.flatTriangles().length)
                .filter(corner -> earlier.pieceOfTriangle()[corner / 3] == piece)
                .toArray();
        int[] renumbered = new int[earlier.flat().length / 2];
        int[] triangles = new int[corners.length];
        double[] flat = new double[3 * corners.length], worn = new double[flat.length];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int vertex = earlier.flatTriangles()[corners[i]];
            if (renumbered[vertex] == 0) {
                System.arraycopy(earlier.flat(), 2 * vertex, flat, 3 * count, 2);
                System.arraycopy(
                        earlier.surface().positions(),
                        3 * earlier.surface().triangles()[corners[i]],
                        worn,
                        3 * count,
                        3);
                renumbered[vertex] = ++count;
            }
            triangles[i] = renumbered[vertex] - 1;
        }
        return new EarlierPiece(
                earlier.pieces().get(piece),
                new TriangleMesh(Arrays.copyOf(flat, 3 * count), triangles),
                new TriangleMesh(Arrays.copyOf(worn, 3 * count), triangles));
    }

    /** The least and the greatest of one coordinate of some points. */
    static DoubleSummaryStatistics span(double[] points, int axis) {
        return Arrays.stream(Coordinates.of(points, axis)).summaryStatistics();
    }

    /**
     * Where points of the piece's plane were worn.
     *
     * @param onward whether one beyond the outline goes on in the plane of the nearest triangle, or stops there
     */
    double[] lay(double[] points, boolean onward) {
        Nearest nearest = Nearest.on(flat, points);
        double[] laid = new double[points.length];
        for (int point = 0; point < points.length / 3; point++) {
            int first = 3 * nearest.triangles()[point];
            for (int k = 0; k < 3; k++) {
                double weight =
                        onward ? share(first + k, Vertices.get(points, point)) : nearest.weights()[3 * point + k];
                Vertices.add(laid, point, weight, Vertices.get(worn.positions(), worn.triangles()[first + k]));
            }
        }
        return laid;
    }

    /** A corner's barycentric coordinate, which is negative beyond the side that faces it. */
    private double share(int corner, Vector3d point) {
        Vector3d next = at(Topology.next(corner)),
                side = at(Topology.previous(corner)).sub(next);
        return point.sub(next).cross(side).z / at(corner).sub(next).cross(side).z;
    }

    private Vector3d at(int corner) {
        return Vertices.get(flat.positions(), flat.triangles()[corner]);
    }

    /** Its outline, as triangles with no area. */
    TriangleMesh outline() {
        Topology topology = new Topology(flat.triangles(), flat.vertexCount());
        return new TriangleMesh(
                flat.positions(),
                IntStream.range(0, topology.edgeCount())
                        .filter(topology::isBoundary)
                        .flatMap(edge -> IntStream.of(topology.from(edge), topology.to(edge), topology.to(edge)))
                        .toArray());
    }
}
