// The closest points of a vertex and a face, or of two edges. The vector between them is a weighted sum of the four
// vertices: the first feature's weights add to 1, the second's to -1.
#pragma once

#include "state.cuh"

struct ClosestPoints {
    double weights[4];
    // From the second feature's point to the first's.
    Vec3 between;
    // Whether both points lie inside their features.
    bool interior;
};

// The quotient clamped to [0, 1], and never NaN.
__device__ inline double clampedRatio(double above, double below) {
    return above <= 0 ? 0 : above >= below ? 1 : above / below;
}

// The face is spanned by u and v, and r leads from its first corner to the vertex.
__device__ inline ClosestPoints vertexFace(Vec3 u, Vec3 v, Vec3 r) {
    double uu = dot(u, u), uv = dot(u, v), vv = dot(v, v), ur = dot(u, r), vr = dot(v, r);
    double determinant = uu * vv - uv * uv;
    double s = vv * ur - uv * vr;
    double t = uu * vr - uv * ur;
    bool interior = s >= 0 && t >= 0 && s + t <= determinant && determinant > 1e-14 * uu * vv;
    if (interior) {
        s /= determinant;
        t /= determinant;
    } else {
        // The nearest of the three sides; each score is the squared distance less |r|².
        double ww = uu - 2 * uv + vv, wr = vr - ur - uv + uu;
        double onU = clampedRatio(ur, uu), onV = clampedRatio(vr, vv), onW = clampedRatio(wr, ww);
        double scoreU = onU * (onU * uu - 2 * ur);
        double scoreV = onV * (onV * vv - 2 * vr);
        double scoreW = uu - 2 * ur + onW * (onW * ww - 2 * wr);
        bool opposite = scoreW < scoreU && scoreW < scoreV;
        s = opposite ? 1 - onW : scoreU <= scoreV ? onU : 0;
        t = opposite ? onW : scoreU <= scoreV ? 0 : onV;
    }
    return {{1, s + t - 1, -s, -t}, r - s * u - t * v, interior};
}

// The edges are u and v, and r leads from the start of v to the start of u.
__device__ inline ClosestPoints edgeEdge(Vec3 u, Vec3 v, Vec3 r) {
    double uu = dot(u, u), uv = dot(u, v), vv = dot(v, v), ur = dot(u, r), vr = dot(v, r);
    double s = clampedRatio(uv * vr - vv * ur, uu * vv - uv * uv);
    double t = clampedRatio(uv * s + vr, vv);
    s = clampedRatio(uv * t - ur, uu);
    return {{1 - s, s, t - 1, -t}, r + s * u - t * v, s > 0 && s < 1 && t > 0 && t < 1};
}

__device__ inline ClosestPoints closestPoints(bool edges, Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
    return edges ? edgeEdge(b - a, d - c, a - c) : vertexFace(c - b, d - b, a - b);
}

__device__ inline ClosestPoints closestPoints(const Array<Vec3>& x, const Pair& pair) {
    return closestPoints(pair.edges, x[pair.vertex[0]], x[pair.vertex[1]], x[pair.vertex[2]], x[pair.vertex[3]]);
}
