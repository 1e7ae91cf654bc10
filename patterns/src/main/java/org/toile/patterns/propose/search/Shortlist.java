package org.toile.patterns.propose.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.toile.patterns.propose.read.Reading;

/** Keeps the best of many candidates without letting a few pieces crowd the others out. */
final class Shortlist {
    private Shortlist() {}

    /** The cheapest first: so many for each key, and so many in all. Each key's best comes before any key's second. */
    static <T> List<T> of(List<T> all, ToDoubleFunction<T> cost, Function<T, Object> key, int each, int most) {
        record Ranked<T>(T item, double cost, int rank) {}
        Map<Object, Integer> counts = new HashMap<>();
        List<Ranked<T>> ranked = new ArrayList<>();
        List<Ranked<T>> sorted = all.stream()
                .map(item -> new Ranked<>(item, cost.applyAsDouble(item), 0))
                .filter(one -> Double.isFinite(one.cost))
                .sorted(Comparator.comparingLong(one -> Math.round(1e4 * one.cost)))
                .toList();
        for (Ranked<T> one : sorted) {
            if (ranked.size() >= most && one.cost > ranked.get(most - 1).cost + each) {
                break;
            }
            int rank = counts.merge(key.apply(one.item), 1, Integer::sum);
            if (rank <= each) {
                ranked.add(new Ranked<>(one.item, one.cost, rank));
            }
        }
        return ranked.stream()
                .sorted(Comparator.comparingLong(one -> Math.round(1e4 * (one.cost + one.rank))))
                .limit(most)
                .map(Ranked::item)
                .toList();
    }

    static List<Integer> cuts(List<Reading> readings) {
        return readings.stream()
                .flatMap(reading -> reading.cuts().stream())
                .map(cut -> cut.number)
                .sorted()
                .toList();
    }
}
