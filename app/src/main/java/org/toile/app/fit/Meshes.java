package org.toile.app.fit;

import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.patterns.Point;
import org.toile.sim.geometry.TriangleMesh;

/** Look-ups in a mesh's flat arrays. */
final class Meshes {
    private Meshes() {}

    static Vector3d vertex(TriangleMesh mesh, int vertex) {
        double[] p = mesh.positions();
        return new Vector3d(p[3 * vertex], p[3 * vertex + 1], p[3 * vertex + 2]);
    }

    /** Corner 3t + k is corner k of triangle t. */
    static Vector3d corner(TriangleMesh mesh, int corner) {
        return vertex(mesh, mesh.triangles()[corner]);
    }

    static int garment(DrapedMesh cloth, int corner) {
        return cloth.pieces().get(cloth.pieceOfTriangle()[corner / 3]).garment();
    }

    /** A corner in its flat piece. */
    static Point flat(DrapedMesh cloth, int corner) {
        int vertex = cloth.flatTriangles()[corner];
        return new Point(cloth.flat()[2 * vertex], cloth.flat()[2 * vertex + 1]);
    }
}
