package org.toile.sim.cpu;

import java.util.ArrayList;
import java.util.List;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.IntList;

/** Picks the step's contacts from the candidates: pairs within their thickness, and facing pairs about to be. */
final class Proximity {
    /** Facing pairs are taken from this many thicknesses, plus their last approach. */
    static final double FORESIGHT = 1.2;

    private final State state;
    private final Workers workers;
    private final List<IntList> chosen = new ArrayList<>();

    Proximity(State state, Workers workers) {
        this.state = state;
        this.workers = workers;
    }

    void find(List<PairList> lists, Contacts contacts) {
        while (chosen.size() < lists.size()) {
            chosen.add(new IntList());
        }
        workers.run(lists.size(), (task, worker) -> choose(lists.get(task), chosen.get(task)));
        int[] first = new int[lists.size() + 1];
        for (int task = 0; task < lists.size(); task++) {
            first[task + 1] = first[task] + chosen.get(task).size();
        }
        contacts.reserve(first[lists.size()]);
        workers.run(lists.size(), (task, worker) -> {
            ClosestPoints closest = new ClosestPoints();
            PairList list = lists.get(task);
            for (int i = 0; i < chosen.get(task).size(); i++) {
                int pair = chosen.get(task).get(i);
                contacts.set(first[task] + i, state, list.vertices, 4 * pair, closest, measure(list, pair, closest));
            }
        });
    }

    private void choose(PairList list, IntList into) {
        ClosestPoints closest = new ClosestPoints();
        into.clear();
        for (int pair = 0; pair < list.count; pair++) {
            double approach = State.approach(state.moved, list.vertices, 4 * pair, list.edges[pair]);
            double thickness = state.thickness(list.vertices, 4 * pair);
            double reach = FORESIGHT * thickness + approach;
            list.gap[pair] -= approach;
            if (list.gap[pair] < reach) {
                double gap = measure(list, pair, closest);
                list.gap[pair] = gap;
                // The plane of a pair that meets side on would stop cloth from sliding past.
                boolean close = gap < (closest.interior ? reach : thickness);
                if (close && gap > 1e-12 && !state.excused(list.vertices, 4 * pair, list.edges[pair])) {
                    into.add(pair);
                }
            }
        }
    }

    private double measure(PairList list, int pair, ClosestPoints closest) {
        int[] v = list.vertices;
        return closest.measure(
                state.start, list.edges[pair], v[4 * pair], v[4 * pair + 1], v[4 * pair + 2], v[4 * pair + 3]);
    }
}
