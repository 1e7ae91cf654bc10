// Sums over a warp, a block and a grid. Their order is fixed, so results do not depend on how threads are scheduled.
// Every thread of the warp, block or grid has to call them.
#pragma once

#include "algebra.cuh"
#include "array.cuh"

constexpr unsigned ALL_LANES = 0xFFFFFFFF;

// Gives each aligned group of lanes its sum.
template <int LANES = WARP, typename T> __device__ T laneSum(T value) {
    for (int bit = LANES / 2; bit > 0; bit /= 2) {
        value += __shfl_xor_sync(ALL_LANES, value, bit);
    }
    return value;
}

template <int LANES = WARP, typename T> __device__ Vector<T> laneSum(Vector<T> value) {
    return {laneSum<LANES>(value.x), laneSum<LANES>(value.y), laneSum<LANES>(value.z)};
}

// The sum is for the first thread only. A barrier has to come between two calls.
__device__ inline double blockSum(double value) {
    __shared__ double ofWarp[BLOCK / WARP];
    value = laneSum(value);
    if (threadIdx.x % WARP == 0) {
        ofWarp[threadIdx.x / WARP] = value;
    }
    __syncthreads();
    for (int warp = 1; threadIdx.x == 0 && warp < BLOCK / WARP; warp++) {
        value += ofWarp[warp];
    }
    return value;
}

struct Reduction {
    Array<double> ofBlock;
    // Counts the blocks that are done, and wraps to 0 with the last.
    Array<unsigned> arrived;

    // Returns true in one thread, whose value has become the grid's sum: the last block to arrive adds up the others.
    __device__ bool sum(double& value) const {
        __shared__ bool isLast;
        value = blockSum(value);
        if (threadIdx.x == 0) {
            ofBlock[blockIdx.x] = value;
            __threadfence();
            isLast = atomicInc(&arrived[0], gridDim.x - 1) == gridDim.x - 1;
            __threadfence();
        }
        __syncthreads();
        if (!isLast) {
            return false;
        }
        value = 0;
        for (unsigned block = threadIdx.x; block < gridDim.x; block += BLOCK) {
            value += static_cast<volatile double&>(ofBlock[block]);
        }
        value = blockSum(value);
        return threadIdx.x == 0;
    }
};
