// Where vertices may be during a step: each within a ball whose centre goes in a straight line.
#pragma once

#include "state.cuh"

struct Triangle {
    int a, b, c;

    __device__ int corner(int k) const {
        return k == 1 ? b : k == 2 ? c : a;
    }

    __device__ Mat3 at(const Array<Vec3>& x) const {
        return {x[a], x[b], x[c]};
    }

    __device__ bool touches(const Array<Flag>& marked) const {
        return marked[a] | marked[b] | marked[c];
    }
};

__device__ inline Triangle triangle(const Array<int>& corners, int number) {
    return {corners[3 * number], corners[3 * number + 1], corners[3 * number + 2]};
}

// How far the last of the points p is ahead of the first of q along a direction, times its length.
__device__ inline double lead(Vec3 direction, const Mat3& p, const Mat3& q) {
    Vec3 ahead = p * direction, behind = q * direction;
    return min3(ahead.x, ahead.y, ahead.z) - max3(behind.x, behind.y, behind.z);
}

// The tubes of three points, which are the rows.
struct Sweep {
    Mat3 from, to;
    double radius;

    __device__ Vec3 normal() const {
        return cross(from.y - from.x, from.z - from.x);
    }

    // Whether it stays more than `reach` ahead of another along a direction of any length.
    __device__ bool leads(const Sweep& other, Vec3 direction, double reach) const {
        double needed = (reach + radius + other.radius) * length(direction);
        return lead(direction, from, other.from) > needed && lead(direction, to, other.to) > needed;
    }

    __device__ bool apart(const Sweep& other, Vec3 direction, double reach) const {
        return leads(other, dot(from.x, direction) > dot(other.from.x, direction) ? direction : -1 * direction, reach);
    }
};

struct Tubes {
    Array<Vec3> from, to;
    Array<double> radius;
    // How far each vertex is from the middle of its tube as the step begins.
    Array<double> offset;
    // Whether the vertex has just been given a new tube.
    Array<Flag> renewed;

    __device__ Sweep of(Triangle t) const {
        return {t.at(from), t.at(to), max3(radius[t.a], radius[t.b], radius[t.c])};
    }
};
