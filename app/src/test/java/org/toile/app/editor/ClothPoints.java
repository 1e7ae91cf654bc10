package org.toile.app.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.patterns.Point;

/** Finds places on draped cloth. */
final class ClothPoints {
    private ClothPoints() {}

    static Stream<Vector3d> all(DrapedMesh cloth) {
        return IntStream.range(0, cloth.surface().vertexCount()).mapToObj(vertex -> vertex(cloth, vertex));
    }

    /** Where the flat vertex nearest to a pin's point is. */
    static Vector3d at(DrapedMesh cloth, Pin pin) {
        int[] flat = cloth.flatTriangles();
        int corner = IntStream.range(0, flat.length)
                .filter(i -> cloth.pieces().get(cloth.pieceOfTriangle()[i / 3]).index() == pin.piece())
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        new Point(cloth.flat()[2 * flat[i]], cloth.flat()[2 * flat[i] + 1]).distance(pin.point())))
                .orElseThrow();
        return vertex(cloth, cloth.surface().triangles()[corner]);
    }

    private static Vector3d vertex(DrapedMesh cloth, int vertex) {
        return new Vector3d(Arrays.copyOfRange(cloth.surface().positions(), 3 * vertex, 3 * vertex + 3));
    }
}
