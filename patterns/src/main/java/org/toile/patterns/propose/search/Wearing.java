package org.toile.patterns.propose.search;

import java.util.List;
import java.util.Objects;
import org.toile.patterns.propose.read.Form;
import org.toile.patterns.propose.search.Garment.Use;
import org.toile.patterns.propose.search.Part.Kind;
import org.toile.patterns.propose.search.Part.Outlet;
import org.toile.patterns.propose.search.Part.Place;
import org.toile.patterns.propose.stock.Word;

/** What bodies say against a garment, as costs. */
public final class Wearing {
    /** From the base of an average neck to the waist, m. */
    public static final double WAIST = 0.42;

    /** A ring no deeper than this is a band, m. */
    private static final double BAND = 0.12;

    /** Even a shaped one is no deeper than this, m. */
    private static final double DEEPEST_BAND = 0.25;

    private static final double UNUSUAL = 5;

    private Wearing() {}

    /** Of a part as the one that the garment hangs from. */
    static double asTop(Part part) {
        Loop edge = part.inlet;
        if (edge == null) {
            return 0;
        }
        Word says = part.says();
        if (part.kind == Kind.SLEEVE || part.kind == Kind.NECK || says == Word.CUFF || says == Word.SLEEVE) {
            return Double.POSITIVE_INFINITY;
        }
        return Evidence.within(edge.length(), 0.55, 99)
                + Evidence.within(edge.length(), 0.01, 1.25) / 2
                + (says == Word.WAISTBAND ? -1 : 1);
    }

    /** Of sewing a part to an outlet of another, so far down. */
    static double below(List<Use> uses, int parent, Outlet outlet, Part part, double down) {
        if (outlet.place() == Place.NECK || outlet.place() == Place.ARMHOLE) {
            return 0;
        }
        int rings = 0;
        for (int i = parent;
                i >= 0 && uses.get(i).part().kind == Kind.RING;
                i = uses.get(i).parent()) {
            rings += i == 0 && isBodice(uses.get(0).part()) ? 0 : 1;
        }
        double cost = Evidence.within(down + part.depth(), 0.001, outlet.place() == Place.WRIST ? 0.95 : 1.9);
        boolean narrower = Objects.requireNonNull(part.inlet).length()
                < 0.97 * outlet.loop().length();
        if (outlet.place() != Place.HEM) {
            // A cuff may have a flounce, and little else.
            return cost + (rings > 1 ? UNUSUAL : 0) + (rings > 0 && narrower ? UNUSUAL : 0);
        }
        if (part.kind == Kind.LEGS) {
            return cost + UNUSUAL * Math.max(0, rings - 1);
        }
        Part above = uses.get(parent).part();
        boolean lowBand = rings > 0 && part.says() == Word.WAISTBAND;
        // Below the band, each tier is fuller than the last.
        boolean tier = rings > 1 || (rings > 0 && above.depth() > DEEPEST_BAND);
        return cost
                + (lowBand ? UNUSUAL : 0)
                + (tier && narrower && part.says() == null ? 1.5 * UNUSUAL : 0)
                + (rings == 1 && parent == 0 && narrower && part.depth() < 0.95 * above.depth() ? 2 : 0)
                + (rings > 0 && above.repeats > 1 ? UNUSUAL : 0)
                + (part.has(Form.GORE) && part.says() == null ? UNUSUAL : 0);
    }

    /** A band alone is no garment. */
    public static boolean isDeepEnough(Garment garment) {
        double depth = garment.uses().stream()
                .filter(use -> use.side() == 0)
                .mapToDouble(use -> use.down() + use.part().depth())
                .max()
                .orElseThrow();
        return depth >= BAND || garment.uses().get(0).part().kind == Kind.TRUNK;
    }

    /** Whether a ring that the garment hangs from goes round the chest, and not the waist. */
    public static boolean isBodice(Garment garment) {
        return isBodice(garment.uses().get(0).part());
    }

    private static boolean hasWaistDart(Panel panel) {
        return panel.reading != null && panel.reading.bottom().darts() > 0;
    }

    private static boolean isBodice(Part top) {
        if (top.kind != Kind.RING || top.says() == Word.SKIRT || top.says() == Word.WAISTBAND) {
            return top.kind == Kind.TRUNK;
        }
        double upper = Objects.requireNonNull(top.inlet).length(),
                lower = top.outlets.get(0).loop().length();
        return top.says() == Word.BODICE
                || (top.has(Form.GORE)
                        && (lower < 0.93 * upper || top.panels.stream().anyMatch(Wearing::hasWaistDart))
                        && top.depth() < 0.45);
    }
}
