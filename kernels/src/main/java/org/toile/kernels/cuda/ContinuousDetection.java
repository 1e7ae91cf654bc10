package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;

/** Tests the candidates over the step's motion. */
final class ContinuousDetection {
    private final State state;
    private final AppendList hits;
    private final DeviceArray sorted;

    ContinuousDetection(State state) {
        this.state = state;
        hits = new AppendList(state.gpu, AppendList.PAIR_BYTES);
        sorted = state.gpu.array(AppendList.PAIR_BYTES);
    }

    /**
     * Returns the pairs that would meet, in an order that does not depend on the threads, and leaves the motion in
     * {@code state.moved}.
     *
     * @param changed unless it is empty, only new pairs and those with one of these vertices are tested
     */
    DeviceArray detect(DeviceArray candidates, DeviceArray changed) {
        state.combine(state.moved, 1, state.end, -1, state.start);
        if (candidates.size() == 0) {
            return candidates;
        }
        hits.collect(attempt -> state.gpu.launch("detectionTest", candidates.size(), state, candidates, changed, hits));
        state.sorter.sortPairs(hits.items, sorted);
        return sorted;
    }
}
