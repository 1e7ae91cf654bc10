package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.edit.Seams;
import org.toile.app.surface.Outlines;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.sim.geometry.Topology;

/** Finds the places of the flat pattern on the cloth in space. */
final class ClothMap {
    final DrapedMesh cloth;
    private final Map<Integer, List<Integer>> borderOfPiece;

    ClothMap(DrapedMesh cloth) {
        this.cloth = cloth;
        borderOfPiece = Arrays.stream(Outlines.corners(cloth.flatTriangles()))
                .boxed()
                .collect(Collectors.groupingBy(corner -> cloth.pieceOfTriangle()[corner / 3]));
    }

    /** A piece's index in the cloth, or -1. It goes by name, since the cloth may be older than the last edit. */
    static int indexOf(DrapedMesh cloth, int garment, String name) {
        return IntStream.range(0, cloth.pieces().size())
                .filter(i -> cloth.pieces().get(i).garment() == garment
                        && cloth.pieces().get(i).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    /** The nearest point of a piece's border. */
    Optional<Vector3d> locate(int garment, Piece piece, Point point) {
        Vector3d found = null;
        double least = Double.POSITIVE_INFINITY;
        for (int corner : borderOfPiece.getOrDefault(indexOf(cloth, garment, piece.name()), List.of())) {
            Point start = flat(cloth, corner);
            Point along = flat(cloth, Topology.next(corner)).minus(start);
            double share = Math.max(0, Math.min(1, point.minus(start).dot(along) / along.dot(along)));
            double distance = start.plus(along.times(share)).distance(point);
            if (distance < least) {
                least = distance;
                found = Sight.corner(cloth.surface(), corner, new Vector3d())
                        .lerp(Sight.corner(cloth.surface(), Topology.next(corner), new Vector3d()), share);
            }
        }
        return Optional.ofNullable(found);
    }

    /** Points at even steps along one side of a seam. */
    List<Vector3d> along(int garment, Pattern pattern, List<Part> side, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Seams.along(pattern, side, i / (count - 1.0)))
                .flatMap(spot -> locate(garment, pattern.pieces().get(spot.piece()), spot.in(pattern)).stream())
                .toList();
    }

    /** Any point of a piece, by the triangle that it is deepest inside or least outside. */
    static Optional<Vector3d> inside(DrapedMesh cloth, int garment, Piece piece, Point point) {
        int index = indexOf(cloth, garment, piece.name());
        Vector3d found = null;
        double deepest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < cloth.flatTriangles().length; corner += 3) {
            if (cloth.pieceOfTriangle()[corner / 3] == index) {
                Point a = flat(cloth, corner).minus(point),
                        b = flat(cloth, corner + 1).minus(point),
                        c = flat(cloth, corner + 2).minus(point);
                Vector3d weights = new Vector3d(b.cross(c), c.cross(a), a.cross(b))
                        .div(b.minus(a).cross(c.minus(a)));

                double depth = Math.min(weights.x, Math.min(weights.y, weights.z));
                if (depth > deepest) {
                    deepest = depth;
                    found = new Vector3d();
                    for (int k = 0; k < 3; k++) {
                        found.fma(weights.get(k), Sight.corner(cloth.surface(), corner + k, new Vector3d()));
                    }
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private static Point flat(DrapedMesh cloth, int corner) {
        int vertex = cloth.flatTriangles()[corner];
        return new Point(cloth.flat()[2 * vertex], cloth.flat()[2 * vertex + 1]);
    }
}
