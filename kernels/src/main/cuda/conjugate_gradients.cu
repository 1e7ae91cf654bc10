// Conjugate gradients. The thread that ends up with a dot product takes the decision that depends on it.
#include "block_matrix.cuh"
#include "coarse_space.cuh"
#include "progress.cuh"
#include "reduction.cuh"

// The threads that share one row of the matrix product.
constexpr int ROW_LANES = 4;

struct Vectors {
    Array<Vec3> residual, smoothed, direction, product;
};

struct StopRule {
    double tolerance;
    // The first iteration after which it applies.
    int least;
};

KERNEL solverBegin(Array<Progress> progress, int mostIterations, Array<Vec3> gradient, Vectors vectors, Array<Vec3> x) {
    int row = threadNumber();
    if (row == 0) {
        progress[0] = {mostIterations, 0, 0, 0, 0, 0};
    }
    if (row < x.size) {
        x[row] = vectors.direction[row] = {};
        vectors.residual[row] = -1 * gradient[row];
    }
}

// Adds the coarse level's part to the smoother's.
KERNEL solverAlign(Iteration iteration, CoarseSpace coarse, Vectors vectors, Reduction reduction) {
    if (iteration.isSpare()) {
        return;
    }
    int row = threadNumber();
    double alignment = 0;
    if (row < vectors.residual.size) {
        vectors.smoothed[row] += coarse.prolong(row);
        alignment = dot(vectors.residual[row], vectors.smoothed[row]);
    }
    if (reduction.sum(alignment)) {
        Progress& progress = iteration.progress[0];
        progress.carry = iteration.number == 0 ? 0 : alignment / progress.alignment;
        progress.alignment = alignment;
        if (!(alignment > 1e-40)) {
            progress.iterations = iteration.number;
        }
    }
}

KERNEL solverTurn(Iteration iteration, Vectors vectors) {
    int row = threadNumber();
    if (!iteration.isSpare() && row < vectors.direction.size) {
        vectors.direction[row] = vectors.smoothed[row] + iteration.progress[0].carry * vectors.direction[row];
    }
}

__device__ inline void chooseLength(const Iteration& iteration, double curvature, const StopRule& stop) {
    Progress& progress = iteration.progress[0];
    if (!(curvature > 0)) {
        progress.iterations = iteration.number;
        return;
    }
    progress.length = progress.alignment / curvature;
    double gain = progress.length * progress.alignment;
    progress.gained += gain;
    progress.recent = (progress.recent + gain) / 2;
    // At the present rate, as many iterations again would gain less than the tolerance.
    if (iteration.number >= stop.least && progress.recent * (iteration.number + 1) < stop.tolerance * progress.gained) {
        progress.iterations = iteration.number + 1;
    }
}

KERNEL solverMultiply(Iteration iteration, BlockMatrix matrix, Vectors vectors, StopRule stop, Reduction reduction) {
    if (iteration.isSpare()) {
        return;
    }
    int row = threadNumber() / ROW_LANES, lane = threadNumber() % ROW_LANES;
    Vec3 sum = {};
    if (row < matrix.rows()) {
        for (int block = matrix.rowStart[row] + lane; block < matrix.rowStart[row + 1]; block += ROW_LANES) {
            sum += matrix.get(block) * vectors.direction[matrix.columns[block]];
        }
    }
    sum = laneSum<ROW_LANES>(sum);
    double curvature = 0;
    if (row < matrix.rows() && lane == 0) {
        vectors.product[row] = sum;
        curvature = dot(sum, vectors.direction[row]);
    }
    if (reduction.sum(curvature)) {
        chooseLength(iteration, curvature, stop);
    }
}

KERNEL solverAdvance(Iteration iteration, Vectors vectors, Array<Vec3> x) {
    int row = threadNumber();
    if (!iteration.isSpare() && row < x.size) {
        double length = iteration.progress[0].length;
        x[row] += length * vectors.direction[row];
        vectors.residual[row] += -length * vectors.product[row];
    }
}
