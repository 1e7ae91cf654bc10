// Exclusive prefix sums: each block scans its own values, then their totals are scanned and added back.
#include "reduction.cuh"

KERNEL scanBlocks(Array<int> values, Array<int> totals) {
    __shared__ int ofWarp[BLOCK / WARP];
    int i = threadNumber();
    int lane = threadIdx.x % WARP, warp = threadIdx.x / WARP;
    int own = i < values.size ? values[i] : 0;
    int sum = own;
    for (int by = 1; by < WARP; by *= 2) {
        int before = __shfl_up_sync(ALL_LANES, sum, by);
        sum += lane >= by ? before : 0;
    }
    if (lane == WARP - 1) {
        ofWarp[warp] = sum;
    }
    __syncthreads();
    for (int earlier = 0; earlier < warp; earlier++) {
        sum += ofWarp[earlier];
    }
    if (i < values.size) {
        values[i] = sum - own;
    }
    if (threadIdx.x == BLOCK - 1) {
        totals[blockIdx.x] = sum;
    }
}

KERNEL scanAddOffsets(Array<int> values, Array<int> offsets) {
    int i = threadNumber();
    if (i < values.size) {
        values[i] += offsets[blockIdx.x];
    }
}
