package org.toile.sim;

import java.util.List;
import org.toile.sim.geometry.TriangleMesh;

/**
 * Cloth to simulate. An edge whose two triangles are wound against each other is a pressed fold, and is at rest
 * folded shut.
 *
 * @param mesh where it starts
 * @param rest each triangle's three corners lying flat, as (warp, weft) coordinates in metres: six numbers a triangle
 * @param materials one for each triangle
 * @param gaps for each vertex, the most that it keeps from other cloth, m; empty where all keep the usual distance
 */
public record Cloth(TriangleMesh mesh, double[] rest, List<Material> materials, List<Crease> creases, double[] gaps) {
    public Cloth {
        if (rest.length != 6 * mesh.triangleCount() || materials.size() != mesh.triangleCount()) {
            throw new IllegalArgumentException("every triangle needs a rest shape and a material");
        }
        if (gaps.length != 0 && gaps.length != mesh.vertexCount()) {
            throw new IllegalArgumentException("gaps are given for every vertex or for none");
        }
    }

    /** With no creases and no plies. */
    public Cloth(TriangleMesh mesh, double[] rest, List<Material> materials) {
        this(mesh, rest, materials, List.of(), new double[0]);
    }
}
