package org.toile.app.motion;

import org.toile.app.drape.DrapeRequest;
import org.toile.avatars.rig.Movement;

/**
 * What to animate.
 *
 * @param drape the garments and the avatar; its pose and its run-on are not used
 * @param fps frames a second
 * @param wind from the front, m/s
 */
public record AnimationRequest(DrapeRequest drape, Movement movement, double seconds, double fps, double wind) {
    public AnimationRequest {
        if (!(seconds > 0 && fps > 0 && wind >= 0) || !Double.isFinite(seconds + fps + wind)) {
            throw new IllegalArgumentException(
                    "an animation needs a positive length and frame rate, and no negative wind");
        }
    }

    /** The first is at time 0, and the last at or just before the end. */
    public int frameCount() {
        return 1 + (int) (seconds * fps + 1e-6);
    }
}
