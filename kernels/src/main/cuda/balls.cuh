#pragma once

#include "state.cuh"

// Where each vertex may go before its pairs have to be searched for again.
struct Balls {
    Array<Vec3> centre;
    Array<double> radius;
    // Whether the vertex has just been given a new ball.
    Array<Flag> renewed;
};

struct Triangle {
    int a, b, c;

    __device__ Triangle(const Array<int>& corners, int number)
        : a(corners[3 * number]), b(corners[3 * number + 1]), c(corners[3 * number + 2]) {}

    __device__ int corner(int k) const {
        return k == 1 ? b : k == 2 ? c : a;
    }

    __device__ double radius(const Balls& balls) const {
        return max3(balls.radius[a], balls.radius[b], balls.radius[c]);
    }
};

struct alignas(8) TrianglePair {
    int first, second;
};
