package org.toile.sim.cpu;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.ContinuousTest;

/** Tests the candidates over the step's motion. */
final class ContinuousDetection {
    /** Passing within this share of the thickness counts as an impact. */
    static final double NEAR_MISS = 0.1;
    /** The response aims for this share. */
    static final double PARTED = 0.45;
    /** Pairs closer than this may hardly close any further, so that rounding on export cannot make them cross, m. */
    static final double LAST_GAP = 2e-5;

    /**
     * A pair that would meet.
     *
     * @param goal how far apart along the normal it should end, m
     */
    record Impact(int[] vertices, double[] weights, double[] normal, double goal) {}

    private final State state;
    private final Workers workers;

    ContinuousDetection(State state, Workers workers) {
        this.state = state;
        this.workers = workers;
    }

    /**
     * Returns the impacts, in an order that does not depend on the threads, and leaves the motion in
     * {@code state.moved}.
     *
     * @param changed if given, only new pairs and those with one of these vertices are tested
     */
    List<Impact> detect(List<PairList> lists, boolean @Nullable [] changed) {
        workers.sum(state.moved.length, 2048, (from, to, worker) -> {
            for (int i = from; i < to; i++) {
                state.moved[i] = state.end[i] - state.start[i];
            }
            return 0;
        });
        List<List<Impact>> found = new ArrayList<>();
        for (int task = 0; task < lists.size(); task++) {
            found.add(new ArrayList<>());
        }
        workers.run(lists.size(), (task, worker) -> {
            ContinuousTest test = new ContinuousTest();
            PairList list = lists.get(task);
            for (int pair = 0; pair < list.count; pair++) {
                if (changed == null || pair >= list.firstNew || list.touches(pair, changed)) {
                    test(list, pair, test, found.get(task));
                }
            }
            list.firstNew = list.count;
        });
        List<Impact> all = new ArrayList<>();
        found.forEach(all::addAll);
        return all;
    }

    private void test(PairList list, int pair, ContinuousTest test, List<Impact> found) {
        int[] v = list.vertices;
        int at = 4 * pair;
        boolean edges = list.edges[pair];
        double thickness = state.thickness(v, at);
        double approach = State.approach(state.moved, v, at, edges);
        // Pairs that move as one, as in an impact zone, keep their distance however small it is.
        if (list.gap[pair] - approach > NEAR_MISS * thickness || approach < 1e-13 || state.excused(v, at, edges)) {
            return;
        }
        double gap = test.closest.measure(state.start, edges, v[at], v[at + 1], v[at + 2], v[at + 3]);
        list.gap[pair] = gap;
        double nearest = gap > LAST_GAP ? Math.min(NEAR_MISS * thickness, gap / 2) : 0.99 * gap;
        if (gap - approach <= nearest
                && gap > 1e-12
                && test.firstHit(state.start, state.end, edges, v, at, nearest) != ContinuousTest.MISS) {
            double goal = Math.min(PARTED * thickness, Math.max(gap, 2 * NEAR_MISS * thickness));
            int[] vertices = {v[at], v[at + 1], v[at + 2], v[at + 3]};
            found.add(new Impact(vertices, test.closest.weights.clone(), test.normal.clone(), goal));
        }
    }
}
