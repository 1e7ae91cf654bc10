#pragma once

#include "array.cuh"

// The scalars of conjugate gradients, which stay on the device.
struct Progress {
    // How many iterations to take. It starts at the most allowed, and kernels lower it to stop the solve.
    int iterations;
    double alignment, carry, length, gained, recent;
};

// The host launches iterations ahead, and those that turn out not to be needed do nothing.
struct Iteration {
    Array<Progress> progress;
    int number;

    __device__ bool isSpare() const {
        return number >= progress[0].iterations;
    }
};
