package org.toile.sim.cpu;

import java.util.Arrays;

/**
 * A symmetric sparse matrix of row-major 3x3 blocks in single precision. The blocks off its diagonal lie in three sets
 * of compressed rows, with sorted columns:
 *
 * <ul>
 *   <li>inner: the mesh's own within a tile, of which only the lower half is stored
 *   <li>outer: the mesh's own between tiles, stored for both rows, so that no thread writes to another's
 *   <li>added: those that only contacts and ties need, likewise. These alone move from step to step
 * </ul>
 */
final class BlockMatrix {
    final int rows;
    final Tiles tiles;

    /** Where each row's blocks begin, and then where the set ends. */
    final int[] inner, outer, added;

    /** The upper half of each diagonal block. Summed in single precision, it would lose the inertia. */
    final double[] diagonal;

    int[] columns = new int[0];
    int[] rowOf = new int[0];
    float[] values = new float[0];

    private final float[] roundedDiagonal;

    BlockMatrix(Tiles tiles) {
        this.tiles = tiles;
        rows = tiles.ofRow.length;
        inner = new int[rows + 1];
        outer = new int[rows + 1];
        added = new int[rows + 1];
        diagonal = new double[6 * rows];
        roundedDiagonal = new float[6 * rows];
    }

    /** Makes room for so many blocks, and keeps those that it has. */
    void reserve(int blocks) {
        if (columns.length < blocks) {
            columns = Arrays.copyOf(columns, blocks + blocks / 8);
            rowOf = Arrays.copyOf(rowOf, columns.length);
            values = Arrays.copyOf(values, 9 * columns.length);
        }
    }

    /** The place of one of the mesh's own blocks, or -1. */
    int find(int row, int column) {
        int[] set = tiles.ofRow[column] == tiles.ofRow[row] ? inner : outer;
        for (int block = set[row]; block < set[row + 1]; block++) {
            if (columns[block] == column) {
                return block;
            }
        }
        return -1;
    }

    void clear(int tile) {
        int from = tiles.firstRow[tile], to = tiles.firstRow[tile + 1];
        Arrays.fill(values, 9 * inner[from], 9 * inner[to], 0);
        Arrays.fill(values, 9 * outer[from], 9 * outer[to], 0);
        Arrays.fill(values, 9 * added[from], 9 * added[to], 0);
    }

    /** Adds the diagonal that the mesh's blocks call for: its terms do not resist a shift, so each row sums to 0. */
    void balance(int tile) {
        int from = tiles.firstRow[tile], to = tiles.firstRow[tile + 1];
        for (int block = inner[from]; block < inner[to]; block++) {
            subtract(6 * rowOf[block], 9 * block);
            subtract(6 * columns[block], 9 * block);
        }
        for (int block = outer[from]; block < outer[to]; block++) {
            subtract(6 * rowOf[block], 9 * block);
        }
    }

    /** Of a block, only the symmetric part survives in a row's sum. */
    private void subtract(int place, int at) {
        float[] a = values;
        double[] d = diagonal;
        d[place + 5] -= a[at + 8];
        d[place] -= a[at];
        d[place + 1] -= 0.5 * ((double) a[at + 1] + a[at + 3]);
        d[place + 2] -= 0.5 * ((double) a[at + 2] + a[at + 6]);
        d[place + 3] -= a[at + 4];
        d[place + 4] -= 0.5 * ((double) a[at + 5] + a[at + 7]);
    }

    /** Adds w times a symmetric block. */
    static void addSymmetric(float[] a, int at, float w, float xx, float xy, float xz, float yy, float yz, float zz) {
        a[at + 8] += w * zz;
        a[at] += w * xx;
        a[at + 1] += w * xy;
        a[at + 2] += w * xz;
        a[at + 3] += w * xy;
        a[at + 4] += w * yy;
        a[at + 5] += w * yz;
        a[at + 6] += w * xz;
        a[at + 7] += w * yz;
    }

    /** To be called once a tile's diagonal is complete. */
    void round(int tile) {
        for (int i = 6 * tiles.firstRow[tile], end = 6 * tiles.firstRow[tile + 1]; i < end; i++) {
            roundedDiagonal[i] = (float) diagonal[i];
        }
    }

    /** Sets a tile's rows of {@code product} to A x. */
    void multiply(float[] x, float[] product, int tile) {
        int from = tiles.firstRow[tile], to = tiles.firstRow[tile + 1];
        for (int row = from; row < to; row++) {
            multiplyInner(x, product, row);
        }
        addProducts(x, product, outer[from], outer[to]);
        addProducts(x, product, added[from], added[to]);
    }

    private void multiplyInner(float[] x, float[] y, int row) {
        float[] a = values, d = roundedDiagonal;
        int i = 3 * row, own = 6 * row;
        float p2 = x[i + 2], p0 = x[i], p1 = x[i + 1];
        float s2 = d[own + 5] * p2 + d[own + 2] * p0 + d[own + 4] * p1;
        float s0 = d[own] * p0 + d[own + 1] * p1 + d[own + 2] * p2;
        float s1 = d[own + 1] * p0 + d[own + 3] * p1 + d[own + 4] * p2;
        for (int block = inner[row], end = inner[row + 1]; block < end; block++) {
            int j = 3 * columns[block], at = 9 * block;
            float a8 = a[at + 8], a0 = a[at], a1 = a[at + 1], a2 = a[at + 2], a3 = a[at + 3];
            float a4 = a[at + 4], a5 = a[at + 5], a6 = a[at + 6], a7 = a[at + 7];
            float x2 = x[j + 2], x0 = x[j], x1 = x[j + 1];
            s0 += a0 * x0 + a1 * x1 + a2 * x2;
            s1 += a3 * x0 + a4 * x1 + a5 * x2;
            s2 += a6 * x0 + a7 * x1 + a8 * x2;
            y[j + 2] += a2 * p0 + a5 * p1 + a8 * p2;
            y[j] += a0 * p0 + a3 * p1 + a6 * p2;
            y[j + 1] += a1 * p0 + a4 * p1 + a7 * p2;
        }
        y[i + 2] = s2;
        y[i] = s0;
        y[i + 1] = s1;
    }

    private void addProducts(float[] x, float[] y, int first, int end) {
        float[] a = values;
        for (int block = first; block < end; block++) {
            int i = 3 * rowOf[block], j = 3 * columns[block], at = 9 * block;
            float x2 = x[j + 2], x0 = x[j], x1 = x[j + 1];
            y[i + 2] += a[at + 8] * x2 + a[at + 6] * x0 + a[at + 7] * x1;
            y[i] += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
            y[i + 1] += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
        }
    }
}
