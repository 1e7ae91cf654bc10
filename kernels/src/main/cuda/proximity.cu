// Picks the step's contacts from the candidates: pairs within their thickness, and facing pairs about to be.
#include "closest_points.cuh"

// `again` is set when the list was too short the first time, and the gaps already allow for the last motion.
KERNEL proximityChoose(State state, Array<Pair> candidates, int again, AppendList<Pair> chosen) {
    int i = threadNumber();
    if (i >= candidates.size) {
        return;
    }
    Pair pair = candidates[i];
    double approach = pair.approach(state.moved);
    double thickness = state.thickness(pair);
    double reach = FORESIGHT * thickness + approach;
    pair.gap -= again ? 0 : approach;
    if (pair.gap < reach) {
        ClosestPoints closest = closestPoints(state.start, pair);
        pair.gap = length(closest.between);
        // The plane of a pair that meets side on would stop cloth from sliding past.
        if (pair.gap < (closest.interior ? reach : thickness) && pair.gap > 1e-12 && !state.excused(pair)) {
            chosen.add(pair);
        }
    }
    candidates[i].gap = pair.gap;
}
