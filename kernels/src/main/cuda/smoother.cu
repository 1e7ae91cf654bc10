// The preconditioner's fine level: the exact inverse of the matrix within each tile of neighbouring vertices. Unlike
// the CPU's Gauss-Seidel sweep, applying it is a dense product in which no thread waits for another.
#include "block_matrix.cuh"
#include "elimination.cuh"

constexpr int TILE_VERTICES = 16;
constexpr int TILE = 3 * TILE_VERTICES;

struct Tiles {
    // TILE_VERTICES places for each tile, negative where it is not full.
    Array<int> members;
    Array<int> placeOfVertex;
    // TILE x TILE numbers for each tile.
    Array<float> inverse;

    // Sets one coordinate of one place in a tile, and returns its part of r·z.
    __device__ float smooth(int number, const Array<Vec3f>& residual, const Array<Vec3f>& smoothed) const {
        int tile = number / TILE, own = number % TILE, first = tile * TILE_VERTICES;
        int vertex = first < members.size ? members[first + own / 3] : -1;
        if (vertex < 0) {
            return 0;
        }
        float sum = 0;
        for (int place = 0; place < TILE_VERTICES && members[first + place] >= 0; place++) {
            int at = (tile * TILE + 3 * place) * TILE + own;
            sum +=
                dot(Vec3f{inverse[at], inverse[at + TILE], inverse[at + 2 * TILE]}, residual[members[first + place]]);
        }
        Vec3f& result = smoothed[vertex];
        (own % 3 == 0 ? result.x : own % 3 == 1 ? result.y : result.z) = sum;
        return sum * residual[vertex].along(own % 3);
    }
};

// A block of TILE threads for each tile.
KERNEL smootherPrepare(BlockMatrix matrix, Tiles tiles) {
    __shared__ double a[TILE][TILE];

    int tile = blockIdx.x, own = threadIdx.x;
    int vertex = tiles.members[tile * TILE_VERTICES + own / 3];
    for (int i = 0; i < TILE; i++) {
        a[i][own] = i == own;
    }
    if (vertex >= 0) {
        for (int block = matrix.rowStart[vertex]; block < matrix.rowStart[vertex + 1]; block++) {
            int place = tiles.placeOfVertex[matrix.columns[block]] - tile * TILE_VERTICES;
            if (place >= 0 && place < TILE_VERTICES) {
                Vec3f entries = matrix.rowOfBlock(block, own % 3);
                a[3 * place][own] = entries.x;
                a[3 * place + 1][own] = entries.y;
                a[3 * place + 2][own] = entries.z;
            }
        }
    }
    invertNegated(a, TILE);
    for (int i = 0; i < TILE; i++) {
        tiles.inverse[(tile * TILE + i) * TILE + own] = -a[i][own] * (i == own ? SAFE : 1);
    }
}
