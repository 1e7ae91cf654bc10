#pragma once

#include "algebra.cuh"
#include "reduction.cuh"
#include "array.cuh"

// The rigid motions of patches of consecutive vertices. A patch's motion (t, w) moves a vertex by t + w × arm.
struct CoarseSpace {
    Array<int> patchStart, patchOfVertex;
    // From its patch's centre to each vertex.
    Array<Vec3f> arm;
    // Dense, with six rows for each patch: first ZᵀAZ, and after the elimination its inverse, negated.
    Array<double> matrix;
    // Six for each patch: force and torque, and the motion that answers them.
    Array<float> load, motion;

    __device__ int patches() const {
        return patchStart.size - 1;
    }

    __device__ double& entry(int row, int column) const {
        return matrix[row * load.size + column];
    }

    // A whole warp finds one motion. Its first lane returns that motion's part of r·z.
    __device__ double solve(int row, int lane) const {
        double sum = 0;
        for (int column = lane; column < load.size; column += WARP) {
            sum -= entry(row, column) * load[column];
        }
        sum = laneSum(sum);
        if (lane > 0) {
            return 0;
        }
        motion[row] = sum;
        return sum * load[row];
    }

    __device__ Vec3f prolong(int vertex) const {
        int at = 6 * patchOfVertex[vertex];
        Vec3f turn = {motion[at + 3], motion[at + 4], motion[at + 5]};
        return Vec3f{motion[at], motion[at + 1], motion[at + 2]} + cross(turn, arm[vertex]);
    }
};
