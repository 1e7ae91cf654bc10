package org.toile.patterns.propose;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The sides of half a front, back or sleeve. They all run as on the right half of a {@link Shape}, whichever half
 * this is: the hem outwards, the side upwards, the top inwards and the centre downwards.
 */
record Half(Panel panel, Map<Side, Run> runs) {
    /** All of a half panel, or the half of a whole one that is at +x in its fit. */
    static Half of(Panel panel) {
        List<Side> sides = panel.fit.sides();
        int top = sides.size() / 2;
        Map<Side, Run> runs = new EnumMap<>(Side.class);
        for (int i = 0; i < (panel.fit.whole() ? top + 1 : sides.size()); i++) {
            Run run = panel.side(i);
            runs.put(sides.get(i), !panel.fit.whole() ? run : run.slice(i == 0 ? 0.5 : 0, i == top ? 0.5 : 1));
        }
        return new Half(panel, runs);
    }

    /** The half of a whole panel that is at -x in its fit. */
    static Half opposite(Panel panel) {
        List<Side> sides = panel.fit.sides();
        int top = sides.size() / 2;
        Map<Side, Run> runs = new EnumMap<>(Side.class);
        for (int i = 0; i <= top; i++) {
            Run run = panel.side((sides.size() - i) % sides.size()).reversed();
            runs.put(sides.get(i), run.slice(i == 0 ? 0.5 : 0, i == top ? 0.5 : 1));
        }
        return new Half(panel, runs);
    }

    /** No run at all if the shape has no such side. */
    Run get(Side side) {
        return runs.getOrDefault(side, Run.NONE);
    }

    /** This middle panel with its flank sewn on. */
    Half beside(Half flank) {
        Map<Side, Run> both = new EnumMap<>(runs);
        both.put(Side.HEM, get(Side.HEM).then(flank.get(Side.HEM)));
        both.put(Side.SIDE, flank.get(Side.SIDE));
        both.put(Side.ARMHOLE, flank.get(Side.ARMHOLE).then(get(Side.ARMHOLE)));
        both.put(Side.SHOULDER, flank.get(Side.SHOULDER).then(get(Side.SHOULDER)));
        return new Half(panel, both);
    }

    /** This half with a yoke set on top of it. */
    Half under(Half yoke) {
        Map<Side, Run> both = new EnumMap<>(runs);
        both.put(Side.ARMHOLE, get(Side.ARMHOLE).then(yoke.get(Side.ARMHOLE)));
        both.put(Side.SHOULDER, yoke.get(Side.SHOULDER));
        both.put(Side.NECK, yoke.get(Side.NECK));
        return new Half(panel, both);
    }
}
