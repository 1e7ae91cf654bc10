package org.toile.app.editor.simulation;

import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.avatars.rig.Posed;

/**
 * What the 3D view is to show: a drape, or a frame of a motion.
 *
 * @param body null while the avatar stands as it came
 * @param readings null until the cloth has been measured
 */
public record Shown(
        @Nullable DrapedMesh cloth,
        @Nullable Posed body,
        @Nullable Readings readings,
        boolean sewn) {
    /** Where a pin's target is now. */
    public Vector3dc carry(Vector3dc standing) {
        return body == null ? standing : body.carry(standing);
    }

    /** The target, by the standing body, of a pin that is to be here. */
    public Vector3dc carryBack(Vector3dc point) {
        return body == null ? point : body.carryBack(point);
    }
}
