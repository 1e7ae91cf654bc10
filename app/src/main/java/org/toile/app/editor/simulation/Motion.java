package org.toile.app.editor.simulation;

import org.toile.avatars.rig.Movement;

/**
 * A motion that the user has asked to see.
 *
 * @param wind from the front, m/s
 */
public record Motion(Movement movement, double seconds, double wind) {
    public static final int FPS = 30;

    /** Every frame is kept, so no motion is longer, s. */
    public static final double LONGEST = 20;

    public Motion {
        seconds = Math.min(seconds, LONGEST);
    }

    /** The first is at time 0. */
    public int frameCount() {
        return 1 + (int) (seconds * FPS + 1e-6);
    }
}
