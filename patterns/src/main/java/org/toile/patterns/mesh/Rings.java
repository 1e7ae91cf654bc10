package org.toile.patterns.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.toile.patterns.Pattern;

/** Gives every closed ring of the sewn border, such as a cuff, enough segments to be round. */
final class Rings {
    private static final int ROUND = 8;

    /** With fewer, two edges or two triangles of the sewn mesh could share all their vertices. */
    private static final int DISTINCT = 4;

    /** Segments shorter than this are not divided for the sake of roundness, m. */
    private static final double SHORT = 0.008;

    private record Step(int vertex, int count, int longest) {}

    private final Border border;

    /** The segments at each welded vertex, a sewn pair counted once. */
    private final Map<Integer, List<Integer>> segmentsAt = new HashMap<>();

    private Rings(Border border) {
        this.border = border;
        for (int segment = 0; segment < border.size(); segment++) {
            if (border.segments.get(segment).side().index() == 0) {
                for (int end : new int[] {segment, border.next(segment)}) {
                    segmentsAt
                            .computeIfAbsent(border.weld.find(end), vertex -> new ArrayList<>())
                            .add(segment);
                }
            }
        }
    }

    /** Adds a segment to each ring that has too few, and tells whether there was one. */
    static boolean widen(Border border, Pattern pattern) {
        Rings rings = new Rings(border);
        Set<Span> widened = new LinkedHashSet<>();
        for (int segment = 0; segment < border.size(); segment++) {
            Border.Segment own = border.segments.get(segment);
            if (own.side().index() == 0 && own.index() == 0 && own.span().segments() < ROUND) {
                // The end of a pleat that is sewn across is a ring too, but lies flat.
                boolean round =
                        pattern.pieces().get(own.piece()).features().pleats().isEmpty();
                rings.inspect(segment, round, widened);
            }
        }
        for (Span span : widened) {
            span.divideEvenly(span.segments() + 1);
        }
        return !widened.isEmpty();
    }

    /** Searches breadth first for the shortest way back to a segment's start from its end. */
    private void inspect(int segment, boolean round, Set<Span> widened) {
        int goal = border.weld.find(segment);
        Deque<Step> queue = new ArrayDeque<>(List.of(new Step(border.weld.find(border.next(segment)), 1, segment)));
        Set<Integer> seen = new LinkedHashSet<>(List.of(queue.getFirst().vertex()));
        while (!queue.isEmpty() && queue.getFirst().count() < ROUND) {
            Step step = queue.removeFirst();
            if (step.vertex() == goal) {
                if (step.count() < DISTINCT || (round && spacing(step.longest()) > SHORT)) {
                    widened.add(border.segments.get(step.longest()).span());
                }
                return;
            }
            for (int onward : Objects.requireNonNull(segmentsAt.get(step.vertex()))) {
                int far = border.weld.find(onward) + border.weld.find(border.next(onward)) - step.vertex();
                if (onward != segment && seen.add(far)) {
                    int longest = spacing(onward) > spacing(step.longest()) ? onward : step.longest();
                    queue.add(new Step(far, step.count() + 1, longest));
                }
            }
        }
    }

    private double spacing(int segment) {
        Span span = border.segments.get(segment).span();
        return span.shorter() / span.segments();
    }
}
