package org.toile.app.size;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import org.toile.app.fit.FlatGirths;
import org.toile.patterns.Fabric;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;

/**
 * The least ease with which a garment can be worn and moved in. docs/sizes.md gives the rule.
 *
 * @param give the share by which its fabric stretches round the body under a comfortable pull
 */
public record Comfort(Comfort.Cut cut, double give) {
    /** A pull that is hardly felt, N/m. */
    private static final double PULL = 1;

    private static final double MOST_GIVE = 0.15;

    /** The share of ease at the thigh, whatever the cut. */
    private static final double THIGH = 0.07;

    /** Shares of the body's girth, in cloth that does not stretch. */
    public enum Cut {
        BOTTOM("a skirt or trousers", 0, 0.015, 0.035, 0),
        SLEEVELESS("a sleeveless garment", 0.03, 0.03, 0.04, 0),
        SLEEVED("a garment with sleeves", 0.06, 0.04, 0.04, 0.12),
        OUTER("a lined jacket or coat", 0.1, 0.08, 0.07, 0.2);

        private final String words;
        private final double bust, waist, hips, arm;

        Cut(String words, double bust, double waist, double hips, double arm) {
            this.words = words;
            this.bust = bust;
            this.waist = waist;
            this.hips = hips;
            this.arm = arm;
        }
    }

    public static Comfort of(Pattern pattern) {
        FlatGirths flat = new FlatGirths(pattern);
        boolean lined =
                pattern.allPieces().stream().anyMatch(piece -> piece.features().role() == Features.Role.LINING);
        Cut cut = !flat.hasTop() ? Cut.BOTTOM : !flat.hasSleeves() ? Cut.SLEEVELESS : lined ? Cut.OUTER : Cut.SLEEVED;
        return new Comfort(cut, Math.min(MOST_GIVE, PULL / shell(pattern).weft()));
    }

    /** The fabric of the largest piece of the shell. */
    static Fabric shell(Pattern pattern) {
        return Collections.max(
                        pattern.pieces(),
                        Comparator.<Piece, Boolean>comparing(
                                        piece -> piece.features().role() == Features.Role.SHELL)
                                .thenComparingDouble(Piece::area))
                .fabric();
    }

    /** Empty for a level that the rule leaves alone, as the neck. Negative where the fabric may be stretched, m. */
    public OptionalDouble least(String level, double body) {
        Double share = Map.of(
                        "bust", cut.bust, "waist", cut.waist, "hips", cut.hips, "upper arm", cut.arm, "thigh", THIGH)
                .get(level);
        return share == null ? OptionalDouble.empty() : OptionalDouble.of(body * ((1 + share) / (1 + give) - 1));
    }

    String words() {
        return cut.words;
    }
}
