package org.toile.patterns.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The bodies that the drafts can be drawn for, and the nearest of them to any other. Centimetres. */
final class Proportions {
    /** Eases, bands and darts are so many centimetres, which suits only these heights. */
    private static final double SHORTEST = 90, TALLEST = 220;

    private static final double LEAST_BUST_TO_HEIGHT = 0.35, MOST_BUST_TO_HEIGHT = 0.9;
    private static final double LEAST_HIPS_TO_BUST = 0.7, MOST_HIPS_TO_BUST = 1.5;

    /** Of the bust and of the hips alike. */
    private static final double LEAST_WAIST = 0.55, MOST_WAIST = 1.2;

    private Proportions() {}

    /** The smallest body in proportion that is nowhere smaller than this one. */
    static Wearer enclosing(Wearer body) {
        // Each step raises one measurement only as far as leaves the earlier ones in proportion to it.
        double bust = most(
                body.bust(),
                LEAST_BUST_TO_HEIGHT * body.height(),
                body.hips() / MOST_HIPS_TO_BUST,
                body.waist() / MOST_WAIST);
        double hips = most(body.hips(), LEAST_HIPS_TO_BUST * bust, body.waist() / MOST_WAIST);
        double waist = most(body.waist(), LEAST_WAIST * bust, LEAST_WAIST * hips);
        return new Wearer(Math.max(body.height(), bust / MOST_BUST_TO_HEIGHT), bust, waist, hips);
    }

    /** With the bust that limits the rest least, for a garment that does not reach it. */
    static Wearer belowTheWaist(Wearer body) {
        double bust = Math.min(body.hips(), MOST_BUST_TO_HEIGHT * body.height());
        return new Wearer(
                body.height(),
                enclosing(new Wearer(body.height(), bust, body.waist(), body.hips()))
                        .bust(),
                body.waist(),
                body.hips());
    }

    /** The nearest height to this body's at which a draft can be drawn. */
    static double draftingHeight(Wearer body) {
        return Math.max(SHORTEST, Math.min(TALLEST, body.height()));
    }

    /** A sentence for each way in which the draft for {@code drafted} departs from the body. */
    static List<String> notes(Wearer body, Wearer drafted) {
        List<String> notes = new ArrayList<>();
        note(notes, "a height", body.height(), drafted.height());
        note(notes, "a bust", body.bust(), drafted.bust());
        note(notes, "a waist", body.waist(), drafted.waist());
        note(notes, "hips", body.hips(), drafted.hips());
        if (draftingHeight(drafted) != drafted.height()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Drafted at a height of %.0f cm and scaled to %.1f cm, with its ease and its bands.",
                    draftingHeight(drafted),
                    drafted.height()));
        }
        return notes;
    }

    private static void note(List<String> notes, String what, double measured, double drafted) {
        // Less would not show in the sentence.
        if (drafted - measured >= 0.1) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Drafted for %s of %.1f cm instead of %.1f cm, the nearest that the sample's proportions allow.",
                    what,
                    drafted,
                    measured));
        }
    }

    private static double most(double... values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
