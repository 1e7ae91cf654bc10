package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.fit.Fitting;
import org.toile.app.size.Advice;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;

/**
 * Advice that has been tried on the body. A garment that is let out hangs otherwise, so its lines move, and what they
 * then still lack is added too.
 */
public record Alteration(List<Alteration.Round> rounds) {
    public static final Alteration NONE = new Alteration(List.of());

    private static final int MOST_ROUNDS = 4;

    /** Advice, and the drape that it was read from. */
    public record Round(List<Advice> advice, Fitting fitting) {}

    /**
     * Drapes until the advised lines lack nothing.
     *
     * @throws PatternException if they cannot be brought to that
     */
    public static Alteration tried(List<Advice> advice, Fitting fitting, Function<DrapeRequest, Fitting> draper) {
        List<Round> rounds = new ArrayList<>();
        List<String> levels = advice.stream().map(each -> each.ease().level()).toList();
        for (Round round = new Round(advice, fitting); !round.advice().isEmpty(); ) {
            if (rounds.size() == MOST_ROUNDS) {
                throw new PatternException("letting it out does not give it ease at the "
                        + round.advice().get(0).ease().level() + ", so it was left as it is");
            }
            rounds.add(round);
            int garment = advice.get(0).ease().garment();
            List<Pattern> worn = new ArrayList<>(round.fitting().request().garments());
            worn.set(garment, LettingOut.by(round.advice(), worn.get(garment), round.fitting()));
            Fitting eased = draper.apply(fitting.request().withGarments(worn));
            if (!eased.clean()) {
                throw new PatternException("let out, it does not drape cleanly, so it was left as it is: "
                        + eased.problems().get(0));
            }
            round = new Round(
                    Advice.of(eased, garment).stream()
                            .filter(each -> levels.contains(each.ease().level()))
                            .toList(),
                    eased);
        }
        return new Alteration(rounds);
    }

    /** The pattern must have the pieces that were draped. */
    public Pattern appliedTo(Pattern pattern) {
        Pattern altered = pattern;
        for (Round round : rounds) {
            altered = LettingOut.by(round.advice(), altered, round.fitting());
        }
        return altered;
    }
}
