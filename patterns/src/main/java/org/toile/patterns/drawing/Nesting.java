package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.DisjointSets;
import org.toile.patterns.PatternException;

/** Knows a nest of sizes that nothing names by its look: sets of lines that run beside one another all the way. */
public final class Nesting {
    /** One size's line is mostly this near to the next one's, m. */
    static final double GRADE = 0.03;

    private static final int MOST_SETS = 40;
    private static final int PLACES = 100;

    private record Lines<K>(K key, List<Stroke> strokes, double length, LineIndex index) {}

    private Nesting() {}

    /**
     * The keys of the sets that are sizes, smallest first; or none. Two sets are taken for a cut line and a sew line,
     * and so are three that keep their distance, as a line of topstitching does.
     */
    public static <K> List<K> sizes(Map<K, List<Stroke>> sets) {
        if (sets.size() < 3) {
            return List.of();
        }
        List<Lines<K>> all = sets.entrySet().stream()
                .filter(set -> LineIndex.length(set.getValue()) > 0.3)
                .sorted(Comparator.comparingDouble(set -> -LineIndex.length(set.getValue())))
                .limit(MOST_SETS)
                .map(set -> new Lines<>(
                        set.getKey(), set.getValue(), LineIndex.length(set.getValue()), new LineIndex(set.getValue())))
                .toList();
        DisjointSets families = new DisjointSets(all.size());
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (families.find(i) != families.find(j) && follows(all.get(i), all.get(j))) {
                    families.join(i, j);
                }
            }
        }
        Map<Integer, List<Lines<K>>> byFamily = new TreeMap<>();
        IntStream.range(0, all.size())
                .forEach(i -> byFamily.computeIfAbsent(families.find(i), first -> new ArrayList<>())
                        .add(all.get(i)));
        List<Lines<K>> nest = byFamily.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (nest.size() < 3
                || (nest.size() == 3
                        && IntStream.range(0, 3).anyMatch(i -> isParallel(nest.get(i), nest.get((i + 1) % 3))))) {
            return List.of();
        }
        return nest.stream()
                .map(lines -> Map.entry(lines.key(), spread(lines, nest)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Refuses pieces that are still drawn in several sizes, of which the largest two would pass for cut and sew line. */
    public static void refuseStacked(List<Tracing> pieces, List<Stroke> strokes) {
        List<Ring> loops = new ArrayList<>(
                strokes.stream().filter(Stroke::isClosed).map(Stroke::ring).toList());
        pieces.forEach(piece -> loops.add(piece.cut));
        loops.removeIf(loop -> loop.area() < 0.005);
        int most = 0;
        for (Tracing piece : pieces) {
            double area = piece.cut.area();
            Envelope box = piece.cut.bounds();
            most = Math.max(most, (int) loops.stream()
                    .filter(loop -> loop.bounds().intersection(box).getArea()
                            > 0.6 * Math.max(box.getArea(), loop.bounds().getArea()))
                    .filter(loop -> loop.area() > 0.6 * area && loop.gapsTo(piece.cut, 20)[15] < 2 * GRADE)
                    .mapToLong(loop -> Math.round(500 * loop.area() / area))
                    .distinct()
                    .count());
        }
        if (most > 3) {
            throw new PatternException(
                    most
                            + " outlines of one piece lie over one another, and neither layers nor line styles tell these sizes apart; export one size by itself");
        }
    }

    /** Beside it, but not on it. The longer set may have marks as well. */
    private static boolean follows(Lines<?> shorter, Lines<?> longer) {
        return shorter.length() > 0.5 * longer.length()
                && longer.index().shareNear(shorter.strokes(), GRADE, PLACES) > 0.75
                && shorter.index().shareNear(longer.strokes(), GRADE, PLACES) > 0.55
                && longer.index().shareNear(shorter.strokes(), 5e-4, PLACES) < 0.8;
    }

    /** An allowance has a few widths, where grading has every width. */
    private static boolean isParallel(Lines<?> one, Lines<?> other) {
        Map<Long, Integer> widths = new TreeMap<>();
        LineIndex.samples(one.strokes(), PLACES)
                .forEach(at -> widths.merge(Math.round(other.index().distance(at) / 2e-4 + 0.137), 1, Integer::sum));
        return widths.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(3)
                        .mapToInt(count -> count)
                        .sum()
                > 0.7 * PLACES;
    }

    /** Grows with the size: the boxes round those of its lines that another set follows. */
    private static <K> double spread(Lines<K> lines, List<Lines<K>> nest) {
        return LineIndex.chain(lines.strokes()).stream()
                .filter(chain -> chain.length() > 0.1)
                .filter(chain -> nest.stream()
                        .anyMatch(other -> !other.key().equals(lines.key())
                                && other.index().shareNear(List.of(chain), GRADE, 10) > 0.5))
                .mapToDouble(chain -> chain.ring().bounds().getArea())
                .sum();
    }
}
