package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;

/** Picks the step's contacts from the candidates, in an order that does not depend on the threads. */
final class Proximity {
    private final State state;
    private final AppendList chosen;
    private final DeviceArray sorted;

    Proximity(State state) {
        this.state = state;
        chosen = new AppendList(state.gpu, AppendList.PAIR_BYTES);
        sorted = state.gpu.array(AppendList.PAIR_BYTES);
    }

    DeviceArray find(DeviceArray candidates) {
        if (candidates.size() == 0) {
            return candidates;
        }
        chosen.collect(attempt ->
                state.gpu.launch("proximityChoose", candidates.size(), state, candidates, attempt > 0, chosen));
        state.sorter.sortPairs(chosen.items, sorted);
        return sorted;
    }
}
