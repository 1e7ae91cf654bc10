// Turns pairs of triangles into the vertex-face and edge-edge pairs that they own.
#include "balls.cuh"
#include "closest_points.cuh"

// Whether q stays to one side of p's plane, as the body under a garment mostly does.
__device__ inline bool clearOfPlane(const Balls& balls, Triangle p, Triangle q, double thickness) {
    const Array<Vec3>& x = balls.centre;
    Vec3 normal = cross(x[p.b] - x[p.a], x[p.c] - x[p.a]);
    double level = dot(x[p.a], normal);
    double a = dot(x[q.a], normal), b = dot(x[q.b], normal), c = dot(x[q.c], normal);
    double reach = thickness + p.radius(balls) + q.radius(balls);
    return max(min3(a, b, c) - level, level - max3(a, b, c)) > reach * length(normal);
}

__device__ inline void keepIfNear(const Balls& balls, Pair pair, double thickness, const AppendList<Pair>& found) {
    int a = pair.vertex[0], b = pair.vertex[1], c = pair.vertex[2], d = pair.vertex[3];
    bool joined = a == c || a == d || (pair.edges ? b == c || b == d : a == b);
    if (joined || !pair.touches(balls.renewed)) {
        return;
    }
    const Array<double>& r = balls.radius;
    double freedom = pair.edges ? max(r[a], r[b]) + max(r[c], r[d]) : r[a] + max3(r[b], r[c], r[d]);
    double distance = length(closestPoints(balls.centre, pair).between);
    if (distance < thickness + freedom) {
        pair.gap = distance - freedom;
        found.add(pair);
    }
}

// `owned` has bit k for a triangle that represents its corner k, and bit 3 + k for its side k.
KERNEL pairSearch(State state, Array<TrianglePair> close, Array<Flag> owned, Balls balls, double clothThickness,
                  AppendList<Pair> found) {
    int i = threadNumber();
    if (i >= close.size) {
        return;
    }
    Triangle p(state.triangles, close[i].first), q(state.triangles, close[i].second);
    int ofP = owned[close[i].first], ofQ = owned[close[i].second];
    bool onObstacle = q.a >= state.clothCount;
    double thickness = onObstacle ? state.obstacleThickness : clothThickness;
    if (onObstacle && clearOfPlane(balls, p, q, thickness)) {
        return;
    }
    for (int j = 0; j < 3; j++) {
        if (ofP >> j & 1) {
            keepIfNear(balls, {{p.corner(j), q.a, q.b, q.c}, 0, false}, thickness, found);
        }
        if (ofQ >> j & 1) {
            keepIfNear(balls, {{q.corner(j), p.a, p.b, p.c}, 0, false}, thickness, found);
        }
        for (int k = 0; k < 3; k++) {
            if (ofP >> (3 + j) & ofQ >> (3 + k) & 1) {
                Pair sides = {{p.corner(j), p.corner(j + 1), q.corner(k), q.corner(k + 1)}, 0, true};
                keepIfNear(balls, sides, thickness, found);
            }
        }
    }
}
