package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.stock.Cut;
import org.toile.patterns.propose.stock.Wedge;
import org.toile.patterns.propose.stock.Word;

/** Panels that are sewn side by side into something that can be worn, or sewn on: a bodice, a sleeve, a tier, a cuff. */
public final class Part {
    public enum Kind {
        TRUNK,
        LEGS,
        /** A plain ring, for any place that a ring can go. */
        RING,
        SLEEVE,
        /** A neckband, a stand, a collar or a hood. */
        NECK
    }

    /** Where another part can be sewn on. */
    public enum Place {
        HEM,
        ARMHOLE,
        WRIST,
        ANKLE,
        NECK
    }

    /**
     * One of its edges.
     *
     * @param side 1 or -1 on the wearer's left or right limb, or 0 to be on the side that the part is
     * @param down from the top of the part, m
     * @param closed whether a neckline is closed in front
     */
    public record Outlet(Place place, Loop loop, int side, double down, boolean closed) {
        Outlet at(Place other) {
            return other == place ? this : new Outlet(other, loop, side, down, closed);
        }
    }

    public final Kind kind;
    public final List<Panel> panels = new ArrayList<>();
    public final List<Join> joins = new ArrayList<>();
    public final List<Outlet> outlets = new ArrayList<>();

    /** The two edges of the centre front, the left first, unless that is a fold. */
    public final List<Join> fronts = new ArrayList<>();

    /** The edge by which it is sewn on; null for a trunk. */
    public @Nullable Loop inlet;

    /** In a ring of like panels, how many there are. */
    int repeats = 1;

    /** Whether its left and its right are alike. */
    boolean symmetrical = true;

    /** Whether an end of it is open, as a collar's is. */
    public boolean open;

    double cost;

    private final Map<Cut, Integer> halves = new LinkedHashMap<>();

    Part(Kind kind) {
        this.kind = kind;
    }

    /** How many of each cut it takes, counted in halves. It is asked only once the part is complete. */
    Map<Cut, Integer> halves() {
        if (!halves.isEmpty()) {
            return halves;
        }
        panels.forEach(panel -> halves.merge(panel.cut, 2, Integer::sum));
        panels.stream()
                .flatMap(panel -> panel.cut.wedges.stream())
                .map(Wedge::insert)
                .filter(Objects::nonNull)
                .forEach(insert -> halves.merge(insert, 2, Integer::sum));
        return halves;
    }

    void add(Laid laid) {
        laid.panels().stream().filter(panel -> !panels.contains(panel)).forEach(panels::add);
        laid.splice().forEach(joins::add);
    }

    /** A fold has no run, and needs no seam. */
    void sew(Run one, Run other) {
        if (!one.spans().isEmpty() && !other.spans().isEmpty()) {
            joins.add(new Join(one, other));
        }
    }

    /** What its panels are said to be, if anything. */
    public @Nullable Word says() {
        for (Panel panel : panels) {
            if (panel.cut.caption.kind() != null) {
                return panel.cut.caption.kind();
            }
        }
        return null;
    }

    /** Whether any of its panels has a word. */
    public boolean says(Word word) {
        for (Panel panel : panels) {
            if (panel.cut.caption.says(word)) {
                return true;
            }
        }
        return false;
    }

    public boolean has(Form form) {
        for (Panel panel : panels) {
            if (panel.is(form)) {
                return true;
            }
        }
        return false;
    }

    /** From its top to its lower edge, m. */
    public double depth() {
        double depth = 0;
        for (Outlet outlet : outlets) {
            depth = Math.max(depth, outlet.down);
        }
        return depth;
    }
}
