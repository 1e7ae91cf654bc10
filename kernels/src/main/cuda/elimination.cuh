#pragma once

#include "array.cuh"

// Replaces the leading `size` rows and columns of a symmetric matrix in shared memory by their inverse, negated. Each
// of the first threads keeps one column through a Gauss-Jordan elimination. Every thread of the block has to call it.
template <int ROOM> __device__ void invertNegated(double (&a)[ROOM][ROOM], int size) {
    // Two copies, so that the next pivot row can be written while this one is read.
    __shared__ double pivotRows[2][ROOM];
    int own = threadIdx.x;
    for (int k = 0; k < size; k++) {
        double* pivotRow = pivotRows[k % 2];
        if (own < size) {
            pivotRow[own] = a[k][own];
        }
        __syncthreads();
        if (own < size) {
            double factor = (own == k ? -1 : pivotRow[own]) / pivotRow[k];
            for (int i = 0; i < size; i++) {
                a[i][own] = (own == k ? 0 : a[i][own]) - pivotRow[i] * factor;
            }
            a[k][own] = factor;
        }
    }
}
