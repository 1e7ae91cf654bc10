// Turns pairs of triangles into the vertex-face and edge-edge pairs that they represent.
#include "closest_points.cuh"
#include "motion_tree.cuh"

// How much a pair's distance can change when each vertex moves by no more than its own amount.
__device__ inline double freedom(const Array<double>& amount, const Pair& pair) {
    double a = amount[pair.vertex[0]], b = amount[pair.vertex[1]];
    double rest = max(amount[pair.vertex[2]], amount[pair.vertex[3]]);
    return pair.edges ? max(a, b) + rest : a + max(b, rest);
}

__device__ inline void keepIfNear(const Tubes& tubes, Pair pair, double thickness, const AppendList<Pair>& found) {
    int a = pair.vertex[0], b = pair.vertex[1], c = pair.vertex[2], d = pair.vertex[3];
    if (a == c || a == d || (pair.edges ? b == c || b == d : a == b)) {
        return;
    }
    Sweep p = tubes.of({a, a, pair.edges ? b : a}), q = tubes.of({pair.edges ? c : b, c, d});
    // The direction between the middles parts most features that lie side by side.
    Vec3 middles =
        pair.edges ? p.from.x + p.from.z - q.from.y - q.from.z : 3 * p.from.x - q.from.x - q.from.y - q.from.z;
    if (p.leads(q, middles, thickness)) {
        return;
    }
    Vec3 between = closestPoints(tubes.from, pair).between;
    double distance = length(between), reach = thickness + p.radius + q.radius;
    // A direction that parts the two at both ends of the step does so throughout.
    if (distance <= reach || lead(between, p.to, q.to) <= reach * distance) {
        pair.gap = distance - freedom(tubes.offset, pair);
        found.add(pair);
    }
}

// `owned` has bit k for a triangle that represents its corner k, and bit 3 + k for its side k.
KERNEL pairSearch(State state, Array<TrianglePair> close, Array<Flag> owned, Tubes tubes, double clothThickness,
                  AppendList<Pair> found) {
    int i = threadNumber();
    if (i >= close.size) {
        return;
    }
    unsigned s = close[i].first, t = close[i].second;
    Triangle p = triangle(state.triangles, s), q = triangle(state.triangles, t);
    bool onObstacle = q.a >= state.clothCount;
    double thickness = onObstacle ? state.obstacleThickness : clothThickness;
    // The body under a garment mostly stays clear of a triangle's plane; the cloth round it does not.
    if (onObstacle && tubes.of(p).apart(tubes.of(q), tubes.of(p).normal(), thickness)) {
        return;
    }
    auto consider = [&](bool edges, int a, int b, int c, int d) {
        keepIfNear(tubes, {{a, b, c, d}, 0, s, edges, t, true}, thickness, found);
    };
    for (int j = 0; j < 3; j++) {
        if (owned[s] >> j & 1) {
            consider(false, p.corner(j), q.a, q.b, q.c);
        }
        if (owned[t] >> j & 1) {
            consider(false, q.corner(j), p.a, p.b, p.c);
        }
        for (int k = 0; k < 3; k++) {
            if (owned[s] >> (3 + j) & owned[t] >> (3 + k) & 1) {
                consider(true, p.corner(j), p.corner(j + 1), q.corner(k), q.corner(k + 1));
            }
        }
    }
}
