package org.toile.avatars;

import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.rig.Skin;
import org.toile.sim.geometry.TriangleMesh;

/**
 * A body ready to be dressed.
 *
 * @param mesh welded and wound outward; metres, Y up, facing +Z, and not moved off the file's origin
 * @param toFileAxes the rotation back to the axes of the file it came from
 * @param skin the joints and weights that its file gave it; if null, they are worked out when it has to move
 */
public record Avatar(
        String name,
        TriangleMesh mesh,
        Skeleton skeleton,
        Landmarks landmarks,
        Matrix4dc toFileAxes,
        @Nullable Skin skin) {
    /** With no skin of its own. */
    public Avatar(String name, TriangleMesh mesh, Skeleton skeleton, Landmarks landmarks, Matrix4dc toFileAxes) {
        this(name, mesh, skeleton, landmarks, toFileAxes, null);
    }
}
