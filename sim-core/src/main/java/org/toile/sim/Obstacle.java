package org.toile.sim;

import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;

/**
 * What the cloth lies on.
 *
 * @param mesh the triangles that cloth never crosses; null to leave the field alone in charge
 * @param field for a body that stands still: it bears the cloth smoothly and expels any that starts inside, and the
 *     triangles catch only what slips between its samples
 * @param floor the height of the floor, or negative infinity
 */
public record Obstacle(@Nullable IndexedMesh mesh, @Nullable DistanceField field, double floor) {
    public static final Obstacle NONE = new Obstacle(null, null, Double.NEGATIVE_INFINITY);
}
