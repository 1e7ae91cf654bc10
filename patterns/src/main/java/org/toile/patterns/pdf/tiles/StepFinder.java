package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the distance from tile to tile by vote. A line that stops on one page, and is seen at the same height and
 * slant on another, votes for the distance that would bring the two together. Abutting and overlapping tiles are the
 * same to it.
 */
final class StepFinder {
    /** Neighbours are at most this many pages apart. */
    static final int FARTHEST = 60;

    /** A sample of this many pages, and of their ends, votes: the cost does not grow with the file. */
    private static final int VOTING_PAGES = 60, VOTING_ENDS = 24;

    /** Of the most popular distances, so many are tried out. */
    private static final int FINALISTS = 6;

    /** @param edge where the voter stops */
    private record Vote(int way, double length, double edge, boolean slanted, double weight) {}

    private record Proposal(Step step, int votes) {}

    private final List<Tile> tiles;
    private final List<Tile> voters;
    private final Axis axis;
    private final @Nullable Step crosswise;
    private final Effort effort;

    private StepFinder(List<Tile> tiles, Axis axis, @Nullable Step crosswise, Effort effort) {
        this.crosswise = crosswise;
        this.tiles = tiles;
        this.axis = axis;
        this.effort = effort;
        List<Tile> able = tiles.stream()
                .filter(tile -> !tile.ends(axis, 1, 1).isEmpty()
                        || !tile.ends(axis, -1, 1).isEmpty())
                .toList();
        voters = sample(able, VOTING_PAGES);
    }

    /** Has no entry for an axis along which no line runs from page to page. */
    static Map<Axis, Step> find(List<Tile> tiles, Effort effort) {
        Map<Axis, Step> steps = new EnumMap<>(Axis.class);
        // The ends along one edge now and then agree on a step along the other axis, so the surer step claims its own.
        Optional<Step> surer = Stream.of(Axis.values())
                .flatMap(axis -> new StepFinder(tiles, axis, null, effort).best().stream())
                .max(Comparator.comparingInt((Step step) -> support(step, tiles))
                        .thenComparingDouble(step -> step.length() / step.axis().extent(tiles.get(0).page)));
        surer.ifPresent(first -> {
            steps.put(first.axis(), first);
            new StepFinder(tiles, first.axis().other(), first, effort).best().ifPresent(second -> {
                steps.put(second.axis(), second);
                steps.put(first.axis(), first.withCrosswise(second));
            });
        });
        steps.replaceAll((axis, step) -> step.measured() ? step : step.withLength(Overlap.guessedLength(step, tiles)));
        return steps;
    }

    private static int support(Step step, List<Tile> tiles) {
        return Join.among(tiles, step, step.offset(), 1).stream()
                .mapToInt(join -> join.hits() - join.misses())
                .sum();
    }

    /** Every third page might be a single column. The seed is fixed, so a file is always read alike. */
    private static <T> List<T> sample(List<T> all, int most) {
        if (all.size() <= most) {
            return all;
        }
        List<T> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(1));
        return shuffled.subList(0, most);
    }

    private Optional<Step> best() {
        Map<Integer, List<Vote>> byOffset = new TreeMap<>(
                Comparator.comparingInt((Integer offset) -> Math.abs(offset)).thenComparing(Comparator.reverseOrder()));
        for (Tile voter : voters) {
            for (int way : new int[] {1, -1}) {
                List<End> ends = sample(
                        voter.ends(axis, way, 1).stream()
                                .filter(end -> crosswise == null || !crosswise.isNearEdge(end))
                                .toList(),
                        VOTING_ENDS);
                for (int i = Math.max(0, voter.index - FARTHEST);
                        i < Math.min(tiles.size(), voter.index + FARTHEST + 1);
                        i++) {
                    for (End end : i == voter.index ? List.<End>of() : ends) {
                        vote(
                                end,
                                way,
                                tiles.get(i),
                                byOffset.computeIfAbsent(way * (i - voter.index), offset -> new ArrayList<>()));
                    }
                }
            }
        }
        Step best = null;
        int most = 1;
        for (boolean slanted : new boolean[] {true, false}) {
            List<Proposal> proposals = new ArrayList<>();
            byOffset.forEach((offset, votes) -> propose(
                    offset,
                    votes.stream().filter(vote -> vote.slanted() == slanted).toList(),
                    proposals));
            proposals.sort(Comparator.comparingInt(Proposal::votes).reversed());
            for (Proposal proposal : proposals.subList(0, Math.min(FINALISTS, proposals.size()))) {
                Step step = proposal.step();
                int hits = support(step, tiles);
                if (hits > most) {
                    best = step;
                    most = hits;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private void vote(End end, int way, Tile other, List<Vote> votes) {
        double level = axis.sideways(end.at());
        double from = axis.along(end.at());
        double side = axis.start(other.page) + (way > 0 ? 0 : axis.extent(other.page));
        Envelope strip =
                new Envelope(axis.point(side, level), axis.point(side + way * 0.4 * axis.extent(other.page), level));
        strip.expandBy(1e-4);
        double nearest = Double.NEGATIVE_INFINITY;
        for (LineSegment segment : other.within(strip, end.line().pen())) {
            double run = axis.along(segment.p1) - axis.along(segment.p0);
            double rise = axis.sideways(segment.p1) - axis.sideways(segment.p0);
            double turn = Math.abs(run * axis.sideways(end.heading()) - rise * axis.along(end.heading()));
            if (!(turn < 0.15 * segment.getLength())) {
                continue;
            }
            if (end.isSquare(axis)) {
                nearest = Math.max(
                        nearest,
                        Math.max(way * (from - axis.along(segment.p0)), way * (from - axis.along(segment.p1))));
            } else if (rise != 0) {
                double at = axis.along(segment.p0) + run * (level - axis.sideways(segment.p0)) / rise;
                effort.spend(100);
                votes.add(new Vote(way, way * (from - at), from, true, Math.abs(axis.sideways(end.heading()))));
            }
        }
        if (nearest > 0) {
            votes.add(new Vote(way, nearest, from, false, 1));
        }
    }

    private void propose(int offset, List<Vote> votes, List<Proposal> proposals) {
        List<Vote> rest = votes;
        for (int round = 0; round < 3 && !rest.isEmpty(); round++) {
            List<Vote> agreed = densest(rest, Vote::length);
            double length = median(agreed, Vote::length);
            List<Vote> leaving =
                    densest(agreed.stream().filter(vote -> vote.way() > 0).toList(), Vote::edge);
            List<Vote> entering =
                    densest(agreed.stream().filter(vote -> vote.way() < 0).toList(), Vote::edge);
            if (!leaving.isEmpty() && !entering.isEmpty()) {
                Step step = new Step(
                        axis,
                        offset,
                        length,
                        median(entering, Vote::edge),
                        median(leaving, Vote::edge),
                        agreed.get(0).slanted(),
                        crosswise);
                if (step.overlap() > -Tile.MISMATCH && length > 0.5 * axis.extent(tiles.get(0).page)) {
                    proposals.add(new Proposal(step, leaving.size() + entering.size()));
                }
            }
            rest = rest.stream()
                    .filter(vote -> Math.abs(vote.length() - length) > Tile.MISMATCH)
                    .toList();
        }
    }

    /** The most votes that agree on a value, in its order. */
    private static List<Vote> densest(List<Vote> votes, ToDoubleFunction<Vote> value) {
        List<Vote> sorted =
                votes.stream().sorted(Comparator.comparingDouble(value)).toList();
        List<Vote> best = List.of();
        int from = 0;
        for (int to = 0; to < sorted.size(); to++) {
            while (value.applyAsDouble(sorted.get(to)) - value.applyAsDouble(sorted.get(from)) > Tile.MISMATCH) {
                from++;
            }
            best = to + 1 - from > best.size() ? sorted.subList(from, to + 1) : best;
        }
        return best;
    }

    /** Weighted, since a steep line fixes a distance more sharply than a shallow one. */
    private static double median(List<Vote> sorted, ToDoubleFunction<Vote> value) {
        double left = sorted.stream().mapToDouble(Vote::weight).sum() / 2;
        int at = 0;
        while (at < sorted.size() - 1 && left > sorted.get(at).weight()) {
            left -= sorted.get(at++).weight();
        }
        return value.applyAsDouble(sorted.get(at));
    }
}
