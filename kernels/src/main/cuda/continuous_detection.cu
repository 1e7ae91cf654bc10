// Tests the candidates over the step's motion.
#include "continuous_test.cuh"
#include "stencils.cuh"

// How close a pair that starts `gap` apart may come.
__device__ inline double nearestAllowed(double gap, double thickness) {
    return gap > LAST_GAP ? min(NEAR_MISS * thickness, gap / 2) : 0.99 * gap;
}

// Unless `changed` is empty, only new pairs and those with one of its vertices are tested.
KERNEL detectionTest(State state, Array<Pair> candidates, Array<Flag> changed, AppendList<Pair> found) {
    int i = threadNumber();
    if (i >= candidates.size || (changed.size > 0 && !candidates[i].isNew && !candidates[i].touches(changed))) {
        return;
    }
    Pair pair = candidates[i];
    double thickness = state.thickness(pair);
    double approach = pair.approach(state.moved);
    // Pairs that move as one, as in an impact zone, keep their distance however small it is.
    if (pair.gap - approach > NEAR_MISS * thickness || approach < 1e-13 || state.excused(pair)) {
        return;
    }
    pair.gap = candidates[i].gap = length(closestPoints(state.start, pair).between);
    double nearest = nearestAllowed(pair.gap, thickness);
    ContinuousTest test;
    if (pair.gap - approach <= nearest && pair.gap > 1e-12 && test.hits(state, pair, nearest)) {
        found.add(pair);
    }
}

// Stores the pairs that hit as impacts, from number `first` on, each with how far apart it should end.
KERNEL detectionDescribe(State state, Array<Pair> found, int first, Stencils impacts, Array<Shortfall> goals) {
    int i = threadNumber();
    if (i >= found.size) {
        return;
    }
    Pair pair = found[i];
    double thickness = state.thickness(pair);
    ContinuousTest test;
    test.hits(state, pair, nearestAllowed(pair.gap, thickness));
    impacts.set(first + i, pair, test.closest.weights, state.clothCount);
    goals[first + i] = {test.normal, min(PARTED * thickness, max(pair.gap, 2 * NEAR_MISS * thickness))};
}

// An impact that the response leaves alone has to be found again.
KERNEL detectionMarkImpacts(Stencils impacts, Array<Flag> changed) {
    int term = threadNumber();
    if (term < impacts.count()) {
        changed[min(impacts.points[4 * term], impacts.points[4 * term + 3])] = true;
    }
}
