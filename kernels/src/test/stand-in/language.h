// The part of CUDA C++ that the kernels use, for a host compiler.
#pragma once

#include <math.h>

#include <algorithm>
#include <cstring>

#include "grid.h"

#define __global__
#define __device__
#define __constant__
#define __launch_bounds__(threads, blocks)
// One block runs at a time.
#define __shared__ static

#define CHECK_ACCESS(index, size, stride, wanted)                                                                      \
    if (__builtin_expect(unsigned(index) >= unsigned(size) || stride != wanted, 0)) {                                  \
        grid::fault("element %d of %d bytes in an array of %d of %d bytes", index, wanted, size, stride);              \
    }

using std::max;
using std::min;

inline void __syncthreads() {
    grid::barrier();
}

inline void __threadfence() {}

inline int __ffs(unsigned bits) {
    return __builtin_ffs(bits);
}

inline long long __double2ll_rn(double value) {
    return llrint(value);
}

template <typename T> T fromLane(unsigned mask, T value, unsigned lane) {
    if (mask != ~0u) {
        grid::fault("only shuffles of whole warps are provided");
    }
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof value);
    bits = grid::exchange(bits, lane);
    std::memcpy(&value, &bits, sizeof value);
    return value;
}

template <typename T> T __shfl_xor_sync(unsigned mask, T value, unsigned bits) {
    return fromLane(mask, value, (threadIdx.x % 32) ^ bits);
}

template <typename T> T __shfl_up_sync(unsigned mask, T value, unsigned by) {
    unsigned lane = threadIdx.x % 32;
    return fromLane(mask, value, lane < by ? lane : lane - by);
}

template <typename T, typename Change> T atomically(T* at, Change change) {
    grid::mayGiveWay();
    T old = *at;
    *at = change(old);
    return old;
}

template <typename T> T atomicAdd(T* at, T value) {
    return atomically(at, [=](T old) { return old + value; });
}

template <typename T> T atomicMax(T* at, T value) {
    return atomically(at, [=](T old) { return max(old, value); });
}

inline unsigned atomicInc(unsigned* at, unsigned last) {
    return atomically(at, [=](unsigned old) { return old >= last ? 0 : old + 1; });
}

inline int atomicCAS(int* at, int expected, int value) {
    return atomically(at, [=](int old) { return old == expected ? value : old; });
}
