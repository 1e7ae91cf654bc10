// Keeps the pairs that could come within their thickness while every vertex stays in its ball.
#include "balls.cuh"

// Gives a new ball to each of the first `count` vertices that has none or leaves it on the way to `end`.
KERNEL candidatesRenew(Array<Vec3> start, Array<Vec3> end, int count, Balls balls, double meanEdge, int tighten,
                       int fresh, Array<int> escaped) {
    int vertex = threadNumber();
    if (vertex >= count) {
        return;
    }
    Vec3 from = start[vertex], to = end[vertex], centre = balls.centre[vertex];
    double radius = balls.radius[vertex];
    double wanted = 0.7 * length(to - from) + MARGIN * meanEdge;
    bool inside = length(to - centre) <= radius && length(from - centre) <= radius;
    bool renewed = fresh || !inside || (tighten && radius > 3 * wanted);
    balls.renewed[vertex] = renewed;
    if (renewed) {
        // Centred ahead of the vertex, which is likely to go on the same way.
        balls.centre[vertex] = from + 0.7 * (to - from);
        balls.radius[vertex] = wanted;
        atomicAdd(&escaped[0], 1);
    }
}

KERNEL candidatesKeep(Array<Pair> pairs, Array<Flag> renewed, AppendList<Pair> kept) {
    int i = threadNumber();
    if (i < pairs.size && !pairs[i].touches(renewed)) {
        kept.add(pairs[i]);
    }
}
