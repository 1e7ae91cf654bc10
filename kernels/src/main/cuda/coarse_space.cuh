#pragma once

#include "algebra.cuh"
#include "array.cuh"

// The rigid motions of patches of consecutive vertices. A patch's motion (t, w) moves a vertex by t + w × arm.
struct CoarseSpace {
    Array<int> patchStart, patchOfVertex;
    // From its patch's centre to each vertex.
    Array<Vec3> arm;
    // Dense, with six rows for each patch: first ZᵀAZ, and after the elimination its inverse, negated.
    Array<double> matrix;
    // Six for each patch: force and torque, and the motion that answers them.
    Array<double> load, motion;

    __device__ int patches() const {
        return patchStart.size - 1;
    }

    __device__ double& entry(int row, int column) const {
        return matrix[row * load.size + column];
    }

    __device__ Vec3 prolong(int vertex) const {
        int at = 6 * patchOfVertex[vertex];
        Vec3 turn = {motion[at + 3], motion[at + 4], motion[at + 5]};
        return Vec3{motion[at], motion[at + 1], motion[at + 2]} + cross(turn, arm[vertex]);
    }
};
