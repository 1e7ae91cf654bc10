package org.toile.app.editor.space;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.Outlines;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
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
            Point start = flat(corner);
            Point along = flat(Topology.next(corner)).minus(start);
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

    private Point flat(int corner) {
        int vertex = cloth.flatTriangles()[corner];
        return new Point(cloth.flat()[2 * vertex], cloth.flat()[2 * vertex + 1]);
    }
}
