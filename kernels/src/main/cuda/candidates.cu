// Keeps the pairs that could come within their thickness while every vertex stays in its tube.
#include "motion_tree.cuh"

// Gives a new tube to each of the first `count` vertices that leaves its own on the way to `end`, or whose tangle mark
// is not the one `known`. Counts them, the cloth's and the obstacle's apart.
KERNEL candidatesRenew(State state, Array<Vec3> end, int count, Tubes tubes, Array<Flag> known, double meanEdge,
                       int fresh, Array<int> escaped) {
    int vertex = threadNumber();
    if (vertex >= count) {
        return;
    }
    Vec3 from = state.start[vertex], to = end[vertex];
    double radius = tubes.radius[vertex], offset = length(from - tubes.from[vertex]);
    bool inside = offset <= radius && length(to - tubes.to[vertex]) <= radius;
    bool renewed = fresh || !inside || known[vertex] != state.tangled[vertex];
    if (renewed) {
        double motion = length(to - from);
        bool slow = motion <= SLOW_MARGIN * meanEdge;
        tubes.from[vertex] = slow ? to : from;
        tubes.to[vertex] = to;
        tubes.radius[vertex] = slow ? SLOW_MARGIN * meanEdge + motion / 2 : FAST_MARGIN * meanEdge;
        offset = slow ? motion : 0;
        known[vertex] = state.tangled[vertex];
        atomicAdd(&escaped[vertex < state.clothCount ? 0 : 1], 1);
    }
    tubes.offset[vertex] = offset;
    tubes.renewed[vertex] = renewed;
}

KERNEL candidatesKeep(Array<Pair> pairs, Array<Flag> stale, int clothTriangles, AppendList<Pair> kept) {
    int i = threadNumber();
    if (i >= pairs.size) {
        return;
    }
    Pair pair = pairs[i];
    int reasons = int(pair.secondOwner) < clothTriangles ? MOVED | DEMOTED : MOVED;
    if (!((stale[pair.firstOwner] | stale[pair.secondOwner]) & reasons)) {
        pair.isNew = false;
        kept.add(pair);
    }
}
