// The preconditioner's fine level: the exact inverse of the matrix within each tile of neighbouring vertices. Unlike
// the CPU's Gauss-Seidel sweep, applying it is a dense product in which no thread waits for another.
#include "block_matrix.cuh"
#include "progress.cuh"

constexpr int TILE_VERTICES = 16;
constexpr int TILE = 3 * TILE_VERTICES;

struct Tiles {
    // TILE_VERTICES places for each tile, negative where it is not full.
    Array<int> members;
    Array<int> placeOfVertex;
    // TILE x TILE numbers for each tile.
    Array<double> inverse;
};

// A block of TILE threads for each tile. Each thread keeps one column through a symmetric Gauss-Jordan elimination,
// which leaves the inverse negated.
KERNEL smootherPrepare(BlockMatrix matrix, Tiles tiles) {
    __shared__ double a[TILE][TILE];
    // Two copies, so that the next pivot row can be written while this one is read.
    __shared__ double pivotRows[2][TILE];
    int tile = blockIdx.x, own = threadIdx.x;
    int vertex = tiles.members[tile * TILE_VERTICES + own / 3];
    for (int i = 0; i < TILE; i++) {
        a[i][own] = i == own;
    }
    if (vertex >= 0) {
        for (int block = matrix.rowStart[vertex]; block < matrix.rowStart[vertex + 1]; block++) {
            int place = tiles.placeOfVertex[matrix.columns[block]] - tile * TILE_VERTICES;
            if (place >= 0 && place < TILE_VERTICES) {
                Vec3 entries = matrix.rowOfBlock(block, own % 3);
                a[3 * place][own] = entries.x;
                a[3 * place + 1][own] = entries.y;
                a[3 * place + 2][own] = entries.z;
            }
        }
    }
    for (int k = 0; k < TILE; k++) {
        double* pivotRow = pivotRows[k % 2];
        pivotRow[own] = a[k][own];
        __syncthreads();
        double factor = (own == k ? -1 : pivotRow[own]) / pivotRow[k];
        for (int i = 0; i < TILE; i++) {
            a[i][own] = (own == k ? 0 : a[i][own]) - pivotRow[i] * factor;
        }
        a[k][own] = factor;
    }
    for (int i = 0; i < TILE; i++) {
        tiles.inverse[(tile * TILE + i) * TILE + own] = -a[i][own];
    }
}

// One thread for each coordinate of each place in a tile.
KERNEL smootherApply(Iteration iteration, Tiles tiles, Array<Vec3> residual, Array<Vec3> smoothed) {
    int tile = threadNumber() / TILE, own = threadNumber() % TILE;
    int first = tile * TILE_VERTICES;
    if (iteration.isSpare() || first >= tiles.members.size || tiles.members[first + own / 3] < 0) {
        return;
    }
    double sum = 0;
    for (int place = 0; place < TILE_VERTICES && tiles.members[first + place] >= 0; place++) {
        int at = (tile * TILE + 3 * place) * TILE + own;
        Vec3 entries = {tiles.inverse[at], tiles.inverse[at + TILE], tiles.inverse[at + 2 * TILE]};
        sum += dot(entries, residual[tiles.members[first + place]]);
    }
    Vec3& result = smoothed[tiles.members[first + own / 3]];
    (own % 3 == 0 ? result.x : own % 3 == 1 ? result.y : result.z) = sum;
}
