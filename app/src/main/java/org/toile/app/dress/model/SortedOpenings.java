package org.toile.app.dress.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toile.avatars.Side;

/**
 * Sorts a garment's openings into its top, its hem or legs, and the rest, by where they lie among each other.
 *
 * @param middle the x between left and right in the layout
 * @param others cuffs, armholes and cut-outs
 */
record SortedOpenings(
        double middle, @Nullable Opening top, @Nullable Opening hem, Map<Side, Opening> legs, List<Opening> others) {
    /** A circle skirt's hem is laid out as high as its waist, so each metre of a loop counts this much lower, m. */
    private static final double LENGTH_PENALTY = 0.05;

    /** A leg's opening is further than this from the middle, and a loop that comes this near the hem is open, m. */
    private static final double OFF_CENTRE = 0.035;

    /** The two legs differ by less than this factor. */
    private static final double ALIKE = 2.2;

    /** Sorts them, given a rough middle and the lowest y of the cloth along it. */
    static SortedOpenings of(List<Opening> all, double middle, double bottom, double scale) {
        Opening top = top(all, middle);
        List<Opening> rest = new ArrayList<>(all);
        rest.remove(top);
        if (top == null) {
            return new SortedOpenings(middle, null, null, Map.of(), rest);
        }
        // Cuffs can hang lower than a hem, but are further out.
        rest.sort(Comparator.comparingDouble(opening -> opening.y() + Math.abs(opening.x() - middle)));
        boolean open = top.bottom() < bottom + OFF_CENTRE * scale;
        if (rest.isEmpty() || (open && !rest.get(0).straddles(middle))) {
            return new SortedOpenings(middle, top, top, Map.of(), rest);
        }
        Opening lowest = rest.remove(0);
        Opening partner = rest.stream()
                .filter(other -> arePair(lowest, other, middle, scale))
                .findFirst()
                .orElse(null);
        if (partner == null) {
            return new SortedOpenings(middle, top, lowest, Map.of(), rest);
        }
        rest.remove(partner);
        Side side = lowest.x() > middle ? Side.LEFT : Side.RIGHT;
        return new SortedOpenings(middle, top, null, Map.of(side, lowest, side.opposite(), partner), rest);
    }

    static @Nullable Opening top(List<Opening> all, double middle) {
        return all.stream()
                .filter(opening -> opening.straddles(middle))
                .max(Comparator.comparingDouble(opening -> opening.y() - LENGTH_PENALTY * opening.length()))
                .orElse(null);
    }

    private static boolean arePair(Opening a, Opening b, double middle, double scale) {
        double outA = a.x() - middle;
        double outB = b.x() - middle;
        return Math.abs(outA) > OFF_CENTRE * scale && alike(-outA / outB) && alike(a.length() / b.length());
    }

    private static boolean alike(double ratio) {
        return ratio > 1 / ALIKE && ratio < ALIKE;
    }

    /** The hem, or else the opening of one leg. */
    @Nullable
    Opening lowest(Side side) {
        return hem != null ? hem : legs.get(side);
    }
}
