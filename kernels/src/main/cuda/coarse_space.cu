// The preconditioner's coarse level. Its matrix is inverted outright, since a triangular solve would be serial.
#include "block_matrix.cuh"
#include "coarse_space.cuh"
#include "elimination.cuh"
#include "reduction.cuh"

// A warp for each patch.
KERNEL coarseMeasure(CoarseSpace coarse, Array<Vec3> x) {
    int patch = threadNumber() / WARP, lane = threadNumber() % WARP;
    if (patch >= coarse.patches()) {
        return;
    }
    int from = coarse.patchStart[patch], to = coarse.patchStart[patch + 1];
    Vec3 sum = {};
    for (int vertex = from + lane; vertex < to; vertex += WARP) {
        sum += x[vertex];
    }
    Vec3 centre = laneSum(sum) / (to - from);
    for (int vertex = from + lane; vertex < to; vertex += WARP) {
        coarse.arm[vertex] = rounded(x[vertex] - centre);
    }
}

// A thread for each patch and column: the force and torque on the patch from one motion of another.
KERNEL coarseProject(CoarseSpace coarse, BlockMatrix matrix) {
    int patch = threadNumber() / coarse.load.size, column = threadNumber() % coarse.load.size;
    if (patch >= coarse.patches()) {
        return;
    }
    int from = coarse.patchStart[column / 6], to = coarse.patchStart[column / 6 + 1];
    Vec3 axis = unit(column % 3), force = {}, torque = {};
    for (int row = coarse.patchStart[patch]; row < coarse.patchStart[patch + 1]; row++) {
        int end = matrix.rowStart[row + 1];
        if (matrix.columns[end - 1] < from) {
            continue;
        }
        for (int block = matrix.rowStart[row]; block < end && matrix.columns[block] < to; block++) {
            if (int vertex = matrix.columns[block]; vertex >= from) {
                Vec3 pull = matrix.get(block) * (column % 6 < 3 ? axis : cross(axis, widened(coarse.arm[vertex])));
                force += pull;
                torque += cross(widened(coarse.arm[row]), pull);
            }
        }
    }
    double entries[] = {force.x, force.y, force.z, torque.x, torque.y, torque.z};
    for (int k = 0; k < 6; k++) {
        // A patch in a straight line does not resist turning about it, and its pivot must not be zero.
        coarse.entry(6 * patch + k, column) = 6 * patch + k == column ? entries[k] * (1 + 1e-9) + 1e-30 : entries[k];
    }
}

// The most rows that one step of the elimination takes.
constexpr int PANEL = 48;

// One step of a symmetric block Gauss-Jordan elimination: some rows C, and P⁻¹C for their diagonal block P.
struct Panel {
    Array<double> rows, solved;
    int top, height;

    __device__ bool holds(int index) const {
        return index >= top && index < top + height;
    }
};

// A thread for each column. Every block inverts P for itself.
KERNEL coarsePanel(CoarseSpace coarse, Panel panel) {
    __shared__ double pivot[PANEL][PANEL];
    int size = coarse.load.size, column = threadNumber(), own = threadIdx.x;
    for (int i = 0; own < panel.height && i < panel.height; i++) {
        pivot[i][own] = coarse.entry(panel.top + i, panel.top + own);
    }
    invertNegated(pivot, panel.height);
    __syncthreads();
    for (int i = 0; column < size && i < panel.height; i++) {
        panel.rows[i * size + column] =
            panel.holds(column) ? -double(column == panel.top + i) : coarse.entry(panel.top + i, column);
    }
    for (int i = 0; column < size && i < panel.height; i++) {
        double sum = 0;
        for (int k = 0; k < panel.height; k++) {
            sum -= pivot[i][k] * panel.rows[k * size + column];
        }
        panel.solved[i * size + column] = sum;
    }
}

// A thread for each entry.
KERNEL coarseEliminate(CoarseSpace coarse, Panel panel) {
    int size = coarse.load.size, row = threadNumber() / size, column = threadNumber() % size;
    if (row >= size) {
        return;
    }
    double value = panel.holds(row) || panel.holds(column) ? 0 : coarse.entry(row, column);
    for (int k = 0; k < panel.height; k++) {
        value -= panel.rows[k * size + row] * panel.solved[k * size + column];
    }
    coarse.entry(row, column) = value;
}
