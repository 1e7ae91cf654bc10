package org.toile.app.size;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.app.fit.Fitting;
import org.toile.avatars.Landmarks;
import org.toile.patterns.Pattern;

/**
 * The size that suits a wearer, draped beside its neighbours.
 *
 * @param trials from the smallest
 * @param recommended index into {@code trials}
 */
public record Sizing(List<Sizing.Trial> trials, int recommended, String reason, List<String> notes) {
    private static final int SHOWN = 3;

    /** One size on the wearer. */
    public record Trial(String size, Fitting fitting) {
        /** None from a drape that is not clean, whose tapes may lie anywhere. */
        public List<Advice> advice() {
            return fitting.clean() ? Advice.of(fitting, 0) : List.of();
        }

        public Pattern pattern() {
            return fitting.request().garments().get(0);
        }

        /** As "size 52". */
        public String title() {
            return pattern().size().isEmpty() ? "its one size" : "size " + size;
        }

        /** What to do about it, in one sentence. */
        public String verdict() {
            if (!fitting.clean()) {
                return "Its drape is not clean, so no alteration is advised: "
                        + fitting.problems().get(0) + ".";
            } else if (fitting.ease().isEmpty()) {
                return "It has no line round the body that a tape could follow, so its ease is not known.";
            } else if (advice().isEmpty()) {
                return "It has comfortable ease wherever it was measured.";
            }
            return "To be comfortable, "
                    + advice().stream().map(Advice::sentence).collect(Collectors.joining(" and ")) + ".";
        }
    }

    /** {@code draper} dresses the wearer in one size. */
    public static Sizing of(SizeChart chart, Landmarks wearer, Function<Pattern, Fitting> draper) {
        int chosen = chart.choose(wearer), count = chart.sizes().size();
        int first = Math.max(0, Math.min(chosen - 1, count - SHOWN));
        List<Trial> trials = chart.sizes().subList(first, Math.min(count, first + SHOWN)).stream()
                .map(size -> new Trial(size.name(), draper.apply(size.pattern())))
                .toList();
        List<String> notes = new ArrayList<>(chart.notes());
        Pattern pattern = chart.sizes().get(chosen).pattern();
        if (pattern.fabricAssumed()) {
            notes.add("No fabric was chosen, so it was taken for "
                    + Comfort.shell(pattern).name() + ". A knit may need a smaller size.");
        }
        return new Sizing(trials, chosen - first, chart.reason(wearer), notes);
    }

    public Sizing withNotes(List<String> more) {
        return new Sizing(
                trials,
                recommended,
                reason,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    public Trial best() {
        return trials.get(recommended);
    }
}
