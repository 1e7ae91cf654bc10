// Conjugate gradients in single precision, with three kernels to an iteration. The thread that ends up with a dot
// product takes the decision that depends on it.
#include "block_matrix.cuh"
#include "coarse_space.cuh"
#include "progress.cuh"
#include "reduction.cuh"

// The threads that share one row of the matrix product.
constexpr int ROW_LANES = 4;

struct Vectors {
    Array<Vec3f> residual, smoothed, direction, product;
};

struct StopRule {
    double tolerance;
    // The first iteration after which it applies.
    int least;
};

// A warp for each patch: gives each of its vertices a new residual, and sums their force and torque.
template <typename Residual> __device__ void renewResidual(const CoarseSpace& coarse, Vectors vectors, Residual of) {
    int patch = threadNumber() / WARP, lane = threadNumber() % WARP;
    if (patch >= coarse.patches()) {
        return;
    }
    Vec3f force = {}, torque = {};
    for (int vertex = coarse.patchStart[patch] + lane; vertex < coarse.patchStart[patch + 1]; vertex += WARP) {
        Vec3f residual = vectors.residual[vertex] = of(vertex);
        force += residual;
        torque += cross(coarse.arm[vertex], residual);
    }
    force = laneSum(force);
    torque = laneSum(torque);
    if (lane < 6) {
        coarse.load[6 * patch + lane] = (lane < 3 ? force : torque).along(lane % 3);
    }
}

KERNEL solverBegin(Array<Progress> progress, int mostIterations, Array<Vec3> gradient, CoarseSpace coarse,
                   Vectors vectors, Array<Vec3> x) {
    if (threadNumber() == 0) {
        progress[0] = {mostIterations, 0, 0, 0, 0, 0};
    }
    renewResidual(coarse, vectors, [&](int vertex) {
        x[vertex] = {};
        vectors.direction[vertex] = vectors.product[vertex] = {};
        return -1 * rounded(gradient[vertex]);
    });
}

// Both levels at once: a warp for each row of the coarse one, and then a thread for each coordinate of the tiles.
KERNEL solverPrecondition(Iteration iteration, Tiles tiles, CoarseSpace coarse, Vectors vectors, Reduction reduction) {
    if (iteration.isSpare()) {
        return;
    }
    int beyond = threadNumber() - WARP * coarse.load.size;
    double alignment = beyond < 0 ? coarse.solve(threadNumber() / WARP, threadNumber() % WARP)
                                  : tiles.smooth(beyond, vectors.residual, vectors.smoothed);
    if (reduction.sum(alignment)) {
        Progress& progress = iteration.progress[0];
        progress.carry = iteration.number == 0 ? 0 : alignment / progress.alignment;
        progress.alignment = alignment;
        if (!(alignment > 1e-30 + PRECISION * progress.gained)) {
            progress.iterations = iteration.number;
        }
    }
}

// Returns whether there is a step to take.
__device__ inline bool chooseLength(const Iteration& iteration, double curvature, const StopRule& stop) {
    Progress& progress = iteration.progress[0];
    if (!(curvature > 0)) {
        progress.iterations = iteration.number;
        return false;
    }
    progress.length = progress.alignment / curvature;
    double gain = progress.length * progress.alignment;
    progress.gained += gain;
    progress.recent = (progress.recent + gain) / 2;
    // At the present rate, as many iterations again would gain less than the tolerance.
    if (iteration.number >= stop.least && progress.recent * (iteration.number + 1) < stop.tolerance * progress.gained) {
        progress.iterations = iteration.number + 1;
    }
    return true;
}

// The new direction is z + carry p, so its product is A z + carry A p, which needs no neighbour's new direction.
KERNEL solverMultiply(Iteration iteration, BlockMatrix matrix, CoarseSpace coarse, Vectors vectors, StopRule stop,
                      Reduction reduction, Array<double> taken) {
    if (iteration.isSpare()) {
        return;
    }
    int row = threadNumber() / ROW_LANES, lane = threadNumber() % ROW_LANES;
    auto preconditioned = [&](int vertex) { return vectors.smoothed[vertex] + coarse.prolong(vertex); };
    Vec3f sum = {};
    if (row < matrix.rows()) {
        for (int block = matrix.rowStart[row] + lane; block < matrix.rowStart[row + 1]; block += ROW_LANES) {
            sum += matrix.times(block, preconditioned(matrix.columns[block]));
        }
    }
    sum = laneSum<ROW_LANES>(sum);
    double curvature = 0;
    if (row < matrix.rows() && lane == 0) {
        float carry = iteration.progress[0].carry;
        Vec3f direction = vectors.direction[row] = preconditioned(row) + carry * vectors.direction[row];
        Vec3f product = vectors.product[row] = sum + carry * vectors.product[row];
        curvature = dot(product, direction);
    }
    if (reduction.sum(curvature) && chooseLength(iteration, curvature, stop)) {
        taken[0]++;
    }
}

KERNEL solverAdvance(Iteration iteration, CoarseSpace coarse, Vectors vectors, Array<Vec3> x) {
    if (iteration.isSpare()) {
        return;
    }
    float length = iteration.progress[0].length;
    renewResidual(coarse, vectors, [&](int vertex) {
        x[vertex] += widened(length * vectors.direction[vertex]);
        return vectors.residual[vertex] - length * vectors.product[vertex];
    });
}
