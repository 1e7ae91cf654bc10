package org.toile.app.render;

import org.toile.sim.geometry.Scalars;

/** The colours of a fit map, from slack blue to tight red. */
public final class Ramp {
    private static final int[] STOPS = {0x3B6FC4, 0x4FB5C9, 0x8FD17A, 0xF5D94E, 0xF08A3C, 0xD1262B};

    private Ramp() {}

    /** sRGB as 0xRRGGBB, for a tightness from 0 to 1; any beyond is red. */
    public static int colour(double tightness) {
        double place = Scalars.clamp(tightness, 0, 1) * (STOPS.length - 1);
        int below = Math.min(STOPS.length - 2, (int) place), colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (STOPS[below] >> shift) & 0xFF, to = (STOPS[below + 1] >> shift) & 0xFF;
            colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return colour;
    }
}
