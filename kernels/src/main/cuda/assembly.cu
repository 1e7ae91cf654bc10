// Value filling. Each block and each row gathers its own terms, so there are no atomics and sums keep their order.
#include "block_matrix.cuh"
#include "folding.cuh"
#include "membrane.cuh"
#include "stencils.cuh"

struct EvaluatedStencils : Stencils {
    Array<Derivatives> derivatives;

    __device__ Vec3 gradient(int row) const {
        Vec3 sum = {};
        for (int i = ofVertex.start[row]; i < ofVertex.start[row + 1]; i++) {
            int place = ofVertex.places[i];
            sum += weights[place] * derivatives[place / 4].gradient;
        }
        return sum;
    }

    __device__ Mat3 block(int row, int column) const {
        Mat3 sum = {};
        for (int i = ofVertex.start[row]; i < ofVertex.start[row + 1]; i++) {
            int place = ofVertex.places[i];
            for (int k = 0; k < 4; k++) {
                if (vertices[place ^ k] == column) {
                    sum += weights[place] * weights[place ^ k] * derivatives[place / 4].hessian;
                }
            }
        }
        return sum;
    }
};

struct Terms {
    Array<Derivatives> ofVertex;
    EvaluatedStencils bending, contacts, ties;
    EvaluatedFolds folding;
    Array<int> triangles;
    Incidence corners;
    Array<Shape> shape;
    Array<MembraneDerivatives> membrane;
};

KERNEL assemblyGradient(Terms terms, Array<Vec3> gradient) {
    int row = threadNumber();
    if (row >= gradient.size) {
        return;
    }
    Vec3 sum = terms.ofVertex[row].gradient + terms.bending.gradient(row) + terms.contacts.gradient(row) +
               terms.ties.gradient(row) + terms.folding.gradient(row);
    for (int i = terms.corners.start[row]; i < terms.corners.start[row + 1]; i++) {
        int corner = terms.corners.places[i];
        sum += terms.membrane[corner / 3].gradient(terms.shape[corner]);
    }
    gradient[row] = sum;
}

KERNEL assemblyValues(Terms terms, Array<int> rowOfBlock, BlockMatrix matrix) {
    int block = threadNumber();
    if (block >= matrix.columns.size) {
        return;
    }
    int row = rowOfBlock[block], column = matrix.columns[block];
    Mat3 sum = row == column ? terms.ofVertex[row].hessian : Mat3{};
    sum += terms.bending.block(row, column) + terms.contacts.block(row, column) + terms.ties.block(row, column);
    sum += terms.folding.block(row, column);
    for (int i = terms.corners.start[row]; i < terms.corners.start[row + 1]; i++) {
        int corner = terms.corners.places[i], t = corner / 3;
        for (int other = 3 * t; other < 3 * t + 3; other++) {
            if (terms.triangles[other] == column) {
                sum += terms.membrane[t].block(terms.shape[corner], terms.shape[other]);
            }
        }
    }
    matrix.set(block, sum);
}
