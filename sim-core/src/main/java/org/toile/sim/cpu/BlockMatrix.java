package org.toile.sim.cpu;

/** A sparse matrix of 3x3 blocks in compressed rows, with sorted columns and row-major blocks. */
final class BlockMatrix {
    final int rows;
    final int[] rowStart;
    /** The place of each row's diagonal block. */
    final int[] diagonal;

    int[] columns = new int[0];
    double[] values = new double[0];

    BlockMatrix(int rows) {
        this.rows = rows;
        rowStart = new int[rows + 1];
        diagonal = new int[rows];
    }

    /** Makes room for the blocks that {@code rowStart} counts. */
    void reserve() {
        int blocks = rowStart[rows];
        if (columns.length < blocks) {
            columns = new int[blocks + blocks / 8];
            values = new double[9 * columns.length];
        }
    }

    /** Sets a range of rows of {@code product} to A x, and returns their part of x·Ax. */
    double multiply(double[] x, double[] product, int from, int to) {
        double[] a = values;
        int[] column = columns;
        double dot = 0;
        for (int row = from; row < to; row++) {
            double s0 = 0, s1 = 0, s2 = 0;
            for (int block = rowStart[row], end = rowStart[row + 1]; block < end; block++) {
                int j = 3 * column[block];
                int at = 9 * block;
                double x0 = x[j], x1 = x[j + 1], x2 = x[j + 2];
                s0 += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
                s1 += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
                s2 += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
            }
            product[3 * row] = s0;
            product[3 * row + 1] = s1;
            product[3 * row + 2] = s2;
            dot += s0 * x[3 * row] + s1 * x[3 * row + 1] + s2 * x[3 * row + 2];
        }
        return dot;
    }
}
