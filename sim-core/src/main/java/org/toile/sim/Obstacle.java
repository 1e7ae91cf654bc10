package org.toile.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.view.ViewLine;

/**
 * What the cloth lies on.
 *
 * @param mesh the triangles that cloth never crosses; null to leave the field alone in charge
 * @param field for a body that stands still: it bears the cloth smoothly and expels any that starts inside, and the
 *     triangles catch only what slips between its samples
 * @param floor the height of the floor, or negative infinity
 * @param bones lines inside it, from which the cloth is viewed to cull the search for self-collisions
 */
public record Obstacle(@Nullable IndexedMesh mesh, @Nullable DistanceField field, double floor, List<ViewLine> bones) {
    public static final Obstacle NONE = new Obstacle(null, null, Double.NEGATIVE_INFINITY);

    public Obstacle(@Nullable IndexedMesh mesh, @Nullable DistanceField field, double floor) {
        this(mesh, field, floor, List.of());
    }
}
