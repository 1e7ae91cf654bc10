package org.toile.sim.springs;

import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.SurfaceAreaShape;

/**
 * The body's triangles, and how they are searched.
 *
 * @param links the shape of the tree for rays
 * @param solid whether a vertex behind a triangle is inside the body; otherwise triangles have two outsides
 */
public record Skin(int[] triangles, int[] links, boolean maps, boolean solid) {
    static Skin of(Obstacle obstacle, Solver.Springs solver) {
        IndexedMesh mesh = obstacle.mesh();
        int[] triangles = mesh == null ? new int[0] : mesh.topology().triangles;
        int[] links = mesh == null ? new int[0] : SurfaceAreaShape.links(triangles, mesh.positions());
        return new Skin(triangles, links, solver.bodyCollisions() == Solver.BodyCollisions.MAPS, solver.live());
    }
}
