// The preconditioner's coarse level. Its matrix is inverted outright, since a triangular solve would be serial.
#include "block_matrix.cuh"
#include "coarse_space.cuh"
#include "progress.cuh"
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
        coarse.arm[vertex] = x[vertex] - centre;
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
                Vec3 pull = matrix.get(block) * (column % 6 < 3 ? axis : cross(axis, coarse.arm[vertex]));
                force += pull;
                torque += cross(coarse.arm[row], pull);
            }
        }
    }
    double entries[] = {force.x, force.y, force.z, torque.x, torque.y, torque.z};
    for (int k = 0; k < 6; k++) {
        // A patch in a straight line does not resist turning about it, and its pivot must not be zero.
        coarse.entry(6 * patch + k, column) = 6 * patch + k == column ? entries[k] * (1 + 1e-9) + 1e-30 : entries[k];
    }
}

// One step of a symmetric block Gauss-Jordan elimination: the pivot patch's six rows C, and P⁻¹C for its block P.
struct Panel {
    Array<double> rows, solved;
    int pivot;
};

// A thread for each column.
KERNEL coarsePanel(CoarseSpace coarse, Panel panel) {
    int column = threadNumber(), top = 6 * panel.pivot;
    if (column >= coarse.load.size) {
        return;
    }
    double system[6][7];
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
            system[i][j] = coarse.entry(top + i, top + j);
        }
        system[i][6] = column / 6 == panel.pivot ? -double(column == top + i) : coarse.entry(top + i, column);
        panel.rows[i * coarse.load.size + column] = system[i][6];
    }
    for (int k = 0; k < 6; k++) {
        for (int i = 0; i < 6; i++) {
            double factor = i == k ? 0 : system[i][k] / system[k][k];
            for (int j = k + 1; j < 7; j++) {
                system[i][j] -= factor * system[k][j];
            }
        }
    }
    for (int i = 0; i < 6; i++) {
        panel.solved[i * coarse.load.size + column] = system[i][6] / system[i][i];
    }
}

// A thread for each entry.
KERNEL coarseEliminate(CoarseSpace coarse, Panel panel) {
    int size = coarse.load.size, row = threadNumber() / size, column = threadNumber() % size;
    if (row >= size) {
        return;
    }
    double value = row / 6 == panel.pivot || column / 6 == panel.pivot ? 0 : coarse.entry(row, column);
    for (int k = 0; k < 6; k++) {
        value -= panel.rows[k * size + row] * panel.solved[k * size + column];
    }
    coarse.entry(row, column) = value;
}

// A warp for each patch.
KERNEL coarseRestrict(Iteration iteration, CoarseSpace coarse, Array<Vec3> residual) {
    int patch = threadNumber() / WARP, lane = threadNumber() % WARP;
    if (iteration.isSpare() || patch >= coarse.patches()) {
        return;
    }
    Vec3 force = {}, torque = {};
    for (int vertex = coarse.patchStart[patch] + lane; vertex < coarse.patchStart[patch + 1]; vertex += WARP) {
        force += residual[vertex];
        torque += cross(coarse.arm[vertex], residual[vertex]);
    }
    force = laneSum(force);
    torque = laneSum(torque);
    if (lane < 6) {
        coarse.load[6 * patch + lane] = dot(lane < 3 ? force : torque, unit(lane % 3));
    }
}

// A warp for each row.
KERNEL coarseSolve(Iteration iteration, CoarseSpace coarse) {
    int row = threadNumber() / WARP, lane = threadNumber() % WARP;
    if (iteration.isSpare() || row >= coarse.load.size) {
        return;
    }
    double sum = 0;
    for (int column = lane; column < coarse.load.size; column += WARP) {
        sum -= coarse.entry(row, column) * coarse.load[column];
    }
    sum = laneSum(sum);
    if (lane == 0) {
        coarse.motion[row] = sum;
    }
}
