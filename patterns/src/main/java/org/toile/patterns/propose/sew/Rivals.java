package org.toile.patterns.propose.sew;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Seam;
import org.toile.patterns.propose.search.Garment;
import org.toile.patterns.propose.search.Join;
import org.toile.patterns.propose.search.Panel;
import org.toile.patterns.propose.search.Run;
import org.toile.patterns.propose.sew.Panels.Made;
import org.toile.patterns.propose.stock.Contour.Congruence;
import org.toile.patterns.propose.stock.Cut;

/** What the other likely garments say of a seam. */
final class Rivals {
    /** A garment that costs this much more than the best counts a third as much. */
    private static final double TEMPERATURE = 1.2;

    private static final int MOST_PARTNERS = 3;

    private final List<List<Join>> joins;
    private final double[] weights;
    private final Panels panels;

    Rivals(List<Garment> found, Panels panels) {
        this.panels = panels;
        joins = found.stream().map(garment -> garment.joins().toList()).toList();
        weights = found.stream()
                .mapToDouble(garment -> Math.exp((found.get(0).cost() - garment.cost()) / TEMPERATURE))
                .toArray();
    }

    /** The share of them that have it, and less if its sides differ much in length. */
    double confidence(Join join) {
        Run.Span a = probe(join.a()), b = probe(join.b());
        Predicate<Join> agrees =
                other -> (has(other.a(), a) && has(other.b(), b)) || (has(other.b(), a) && has(other.a(), b));
        // Darts and godets are no matter of choice.
        boolean chosen = joins.get(0).stream().anyMatch(agrees);
        double agreeing = IntStream.range(0, weights.length)
                .filter(i -> !chosen || joins.get(i).stream().anyMatch(agrees))
                .mapToDouble(i -> weights[i])
                .sum();
        double misfit = Math.abs(Math.log(join.a().length() / join.b().length()));
        return Math.rint(100 * agreeing / Arrays.stream(weights).sum() * (1 - Math.min(0.3, misfit / 2))) / 100;
    }

    /** What they sew to a seam's first side instead, among the pieces that are worn. */
    List<List<Seam.Part>> partners(Join join, List<Seam.Part> side) {
        Run.Span a = probe(join.a()), b = probe(join.b());
        Function<Panel, Optional<Made>> worn = panel -> panels.made.stream()
                .filter(made -> made.panel().cut.equals(panel.cut))
                .min(Comparator.comparingInt(made -> Math.abs(
                        made.side() - panels.made.get(side.get(0).piece()).side())));
        return joins.stream()
                .skip(1)
                .flatMap(List::stream)
                .flatMap(other -> Stream.of(other, new Join(other.b(), other.a())))
                .filter(other -> has(other.a(), a) && !has(other.b(), b) && !has(other.b(), a))
                .filter(other -> Math.abs(Math.log(other.a().length() / join.a().length())) < 0.3)
                .map(Join::b)
                .filter(run -> run.spans().stream()
                        .allMatch(span -> worn.apply(span.panel()).isPresent()))
                .map(run -> Panels.parts(run, panel -> worn.apply(panel).orElseThrow()))
                .filter(parts -> !parts.isEmpty()
                        && parts.stream()
                                .allMatch(
                                        part -> part.isForward() == parts.get(0).isForward()))
                .map(parts -> parts.get(0).isForward() == side.get(0).isForward() ? Stations.reversed(parts) : parts)
                .distinct()
                .limit(MOST_PARTNERS)
                .toList();
    }

    private static Run.Span probe(Run run) {
        return run.between(0.45 * run.length(), run.length()).spans().get(0);
    }

    /** The same stretch of a symmetrical piece may be had at either of two stations. */
    private static boolean has(Run run, Run.Span probe) {
        Cut cut = probe.panel().cut;
        for (Congruence match : cut.members.get(0).matches()) {
            if (run.covers(cut, match.offset() + match.way() * probe.from())) {
                return true;
            }
        }
        return false;
    }
}
