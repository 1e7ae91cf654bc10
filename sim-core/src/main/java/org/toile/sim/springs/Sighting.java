package org.toile.sim.springs;

import org.joml.Vector3d;

/**
 * What one look at the skin found. Its owner fills it again for each vertex.
 */
final class Sighting {
    /** Of unit length, away from the skin. */
    final Vector3d normal = new Vector3d();

    /** Negative inside the body, m. */
    double distance;

    int triangle;
}
