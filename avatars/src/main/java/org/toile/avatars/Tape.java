package org.toile.avatars;

import org.toile.avatars.shape.TrunkGirth;

/** A tape measure for one avatar. Making one takes a few milliseconds; it can then be shared between threads. */
public final class Tape {
    private final TrunkGirth trunk;

    public Tape(Avatar avatar) {
        trunk = new TrunkGirth(avatar.mesh(), avatar.landmarks());
    }

    /**
     * The length of a taut, level tape round the body at height y, in metres. The arms are left out; below the crotch
     * it goes round both legs, as a skirt does. Zero above the crown and below the floor.
     */
    public double girth(double y) {
        return trunk.at(y);
    }
}
