package org.toile.app.fit;

import org.joml.Vector3d;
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
}
