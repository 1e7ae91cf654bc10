// A sparse matrix of 3x3 blocks in compressed rows, with sorted columns.
#pragma once

#include "algebra.cuh"
#include "array.cuh"

struct Pattern {
    Array<int> rowStart, columns;

    __device__ int rows() const {
        return rowStart.size - 1;
    }
};

struct BlockMatrix : Pattern {
    // Nine planes, one for each entry of a block, so that neighbouring threads read neighbouring numbers.
    Array<float> values;

    __device__ Vec3f rowOfBlock(int block, int axis) const {
        int plane = columns.size, at = 3 * axis * plane + block;
        return {values[at], values[at + plane], values[at + 2 * plane]};
    }

    __device__ Mat3 get(int block) const {
        return {widened(rowOfBlock(block, 0)), widened(rowOfBlock(block, 1)), widened(rowOfBlock(block, 2))};
    }

    __device__ Vec3f times(int block, Vec3f x) const {
        return {dot(rowOfBlock(block, 0), x), dot(rowOfBlock(block, 1), x), dot(rowOfBlock(block, 2), x)};
    }

    __device__ void set(int block, const Mat3& m) const {
        double entries[] = {m.x.x, m.x.y, m.x.z, m.y.x, m.y.y, m.y.z, m.z.x, m.z.y, m.z.z};
        for (int k = 0; k < 9; k++) {
            values[k * columns.size + block] = entries[k];
        }
    }
};
