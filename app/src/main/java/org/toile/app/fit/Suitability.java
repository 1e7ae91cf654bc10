package org.toile.app.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.toile.avatars.Figure;
import org.toile.avatars.Measure;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;

/**
 * Finds a fabric and a body that suit a DXF or SVG pattern, which names neither, from its flat pieces.
 *
 * @param bust the wearer's girth, m
 * @param chosen false for the default mannequin, which says nothing of whom the pattern is for
 */
public record Suitability(double bust, double hips, boolean chosen) {
    public static final Suitability DEFAULT =
            new Suitability(Measure.BUST.standard(Figure.WOMAN), Measure.HIPS.standard(Figure.WOMAN), false);

    private static final Fabric KNIT = Fabrics.named("cotton-jersey");
    private static final String TAKEN_FOR_A_KNIT = ", so it was taken for a knit (" + KNIT.name() + ").";

    /** Of the body's girth: a woven cannot be worn if it is cut to less. */
    private static final double WOVEN = 0.95;

    /** Of the default mannequin's girth: beyond these a pattern is likelier to be for somebody else. */
    private static final double SMALL = 0.75, LARGE = 1.35;

    /** The usual girth of a woven garment, as a share of its wearer's. */
    private static final double USUAL = 1.15;

    /** A trouser leg at the crotch, with no ease, as a share of the hips. It takes in the depth of the seat too. */
    private static final double LEG = 0.6;

    /**
     * One girth of the garment beside the body's.
     *
     * @param measure the body's measurement that it goes by, whose value is {@code measured}
     */
    private record Girth(String level, double cloth, double body, Measure measure, double measured) {
        double ratio() {
            return cloth / body;
        }
    }

    /** In a knit, with a note, if nobody has chosen its fabric and it is cut well under the body. */
    public Pattern withFabric(Pattern pattern) {
        if (!isAssumedIn(pattern, Fabrics.standard()) || pattern.seams().isEmpty()) {
            return pattern;
        }
        return tightest(pattern)
                .filter(girth -> girth.ratio() < WOVEN && (chosen || girth.ratio() >= SMALL))
                .map(girth -> pattern.withMainFabric(KNIT)
                        .withFabricAssumed(true)
                        .withNote(String.format(
                                Locale.ROOT,
                                "It is cut to %.0f cm at the %s, %.0f%% under the body" + TAKEN_FOR_A_KNIT,
                                100 * girth.cloth,
                                girth.level,
                                100 * (1 - girth.ratio()))))
                .orElse(pattern);
    }

    /** Undoes {@link #withFabric}. A size is chosen so, or a larger wearer would be given a knit and a smaller size. */
    public static Pattern unsuited(Pattern pattern) {
        return isAssumedIn(pattern, KNIT)
                ? pattern.withMainFabric(Fabrics.standard())
                        .withFabricAssumed(true)
                        .withNotes(pattern.notes().stream()
                                .filter(note -> !note.endsWith(TAKEN_FOR_A_KNIT))
                                .toList())
                : pattern;
    }

    private static boolean isAssumedIn(Pattern pattern, Fabric fabric) {
        return pattern.fabricAssumed()
                && pattern.pieces().stream()
                        .filter(piece -> piece.features().role().isMainFabric())
                        .map(Piece::fabric)
                        .allMatch(fabric::equals);
    }

    /** A sentence that suggests a body, if none was chosen and proposed seams make a garment for quite another. */
    public Optional<String> otherBody(Pattern pattern) {
        if (chosen || pattern.seams().stream().noneMatch(Seam::proposed)) {
            return Optional.empty();
        }
        return tightest(pattern)
                .filter(girth -> girth.ratio() < SMALL || girth.ratio() > LARGE)
                .map(girth -> String.format(
                        Locale.ROOT,
                        "At %.0f cm round the %s, it is much %s than the default mannequin. Unless it is meant to fit"
                                + " so, choose an avatar with measurements such as \"%s: %.0f\".",
                        100 * girth.cloth,
                        girth.level,
                        girth.ratio() < 1 ? "smaller" : "larger",
                        girth.measure.key(),
                        100 * suggested(girth)));
    }

    /** With the fabric that suits it, and any suggestion among its notes. */
    public Pattern applied(Pattern pattern) {
        Pattern cut = withFabric(pattern);
        return otherBody(cut).map(cut::withNote).orElse(cut);
    }

    private static double suggested(Girth girth) {
        return Math.max(girth.measure.min(), Math.min(girth.measure.max(), girth.measured * girth.ratio() / USUAL));
    }

    private Optional<Girth> tightest(Pattern pattern) {
        FlatGirths flat = new FlatGirths(pattern);
        List<Girth> girths = new ArrayList<>();
        flat.bust().ifPresent(cloth -> girths.add(new Girth("bust", cloth, bust, Measure.BUST, bust)));
        flat.hips().ifPresent(cloth -> girths.add(new Girth("hips", cloth, hips, Measure.HIPS, hips)));
        flat.thigh().ifPresent(cloth -> girths.add(new Girth("thigh", cloth, LEG * hips, Measure.HIPS, hips)));
        return flat.isCorset() ? Optional.empty() : girths.stream().min(Comparator.comparingDouble(Girth::ratio));
    }
}
