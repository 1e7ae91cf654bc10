package org.toile.sim.view;

import org.joml.Vector3dc;

/**
 * A segment that sees each point of the cloth from its own nearest point. Any line is sound; one that the cloth
 * surrounds, such as a bone, culls most.
 */
public record ViewLine(Vector3dc from, Vector3dc to) {
    /** A view point is a view line of no length. */
    public static ViewLine point(Vector3dc at) {
        return new ViewLine(at, at);
    }
}
