// Creases, by their signed dihedral angle, with the Gauss-Newton Hessian 2 k g gᵀ for the angle's gradient g.
#pragma once

#include "stencils.cuh"

struct alignas(16) FoldDerivatives {
    Vec3 g[4];
    // dE/dangle and d²E/dangle².
    double slope, curvature;
};

struct EvaluatedFolds : Stencils {
    Array<FoldDerivatives> derivatives;

    __device__ Vec3 gradient(int row) const {
        Vec3 sum = {};
        for (int i = ofVertex.start[row]; i < ofVertex.start[row + 1]; i++) {
            int place = ofVertex.places[i];
            sum += derivatives[place / 4].slope * derivatives[place / 4].g[place % 4];
        }
        return sum;
    }

    __device__ Mat3 block(int row, int column) const {
        Mat3 sum = {};
        for (int i = ofVertex.start[row]; i < ofVertex.start[row + 1]; i++) {
            int place = ofVertex.places[i];
            const FoldDerivatives& fold = derivatives[place / 4];
            for (int k = 0; k < 4; k++) {
                if (vertices[place / 4 * 4 + k] == column) {
                    sum += outer(fold.curvature * fold.g[place % 4], fold.g[k]);
                }
            }
        }
        return sum;
    }
};
