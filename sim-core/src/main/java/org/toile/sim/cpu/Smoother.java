package org.toile.sim.cpu;

/** The preconditioner's fine level: one symmetric block Gauss-Seidel sweep within each tile of rows. */
final class Smoother {
    private final BlockMatrix matrix;
    /** The upper half of each diagonal block's inverse. */
    private final double[] inverse;
    /** For each row, where its columns enter and leave the tile. */
    private final int[] span;

    Smoother(BlockMatrix matrix) {
        this.matrix = matrix;
        inverse = new double[6 * matrix.rows];
        span = new int[2 * matrix.rows];
    }

    /** Prepares the tile; with {@code coupled} false, each row stands alone, which is block Jacobi. */
    void prepare(int from, int to, boolean coupled) {
        double[] m = matrix.values;
        for (int row = from; row < to; row++) {
            int first = matrix.diagonal[row];
            int end = first + 1;
            while (coupled && first > matrix.rowStart[row] && matrix.columns[first - 1] >= from) {
                first--;
            }
            while (coupled && end < matrix.rowStart[row + 1] && matrix.columns[end] < to) {
                end++;
            }
            span[2 * row] = first;
            span[2 * row + 1] = end;
            int at = 9 * matrix.diagonal[row];
            double a = m[at], b = m[at + 1], c = m[at + 2], d = m[at + 4], e = m[at + 5], f = m[at + 8];
            double xx = d * f - e * e, xy = c * e - b * f, xz = b * e - c * d;
            double scale = 1 / (a * xx + b * xy + c * xz);
            inverse[6 * row] = scale * xx;
            inverse[6 * row + 1] = scale * xy;
            inverse[6 * row + 2] = scale * xz;
            inverse[6 * row + 3] = scale * (a * f - c * c);
            inverse[6 * row + 4] = scale * (b * c - a * e);
            inverse[6 * row + 5] = scale * (a * d - b * b);
        }
    }

    /** Sets z = (D + U)⁻¹ D (D + L)⁻¹ r on the tile, and returns its part of r·z. */
    double apply(double[] r, double[] z, int from, int to) {
        for (int row = from; row < to; row++) {
            int i = 3 * row;
            z[i] = z[i + 1] = z[i + 2] = 0;
            relax(row, span[2 * row], matrix.diagonal[row], r[i], r[i + 1], r[i + 2], z);
        }
        double dot = 0;
        for (int row = to - 1; row >= from; row--) {
            int i = 3 * row;
            relax(row, matrix.diagonal[row] + 1, span[2 * row + 1], 0, 0, 0, z);
            dot += r[i] * z[i] + r[i + 1] * z[i + 1] + r[i + 2] * z[i + 2];
        }
        return dot;
    }

    private void relax(int row, int first, int end, double r0, double r1, double r2, double[] z) {
        double[] a = matrix.values;
        int[] columns = matrix.columns;
        double s0 = r0, s1 = r1, s2 = r2;
        for (int block = first; block < end; block++) {
            int j = 3 * columns[block];
            int at = 9 * block;
            double z0 = z[j], z1 = z[j + 1], z2 = z[j + 2];
            s0 -= a[at] * z0 + a[at + 1] * z1 + a[at + 2] * z2;
            s1 -= a[at + 3] * z0 + a[at + 4] * z1 + a[at + 5] * z2;
            s2 -= a[at + 6] * z0 + a[at + 7] * z1 + a[at + 8] * z2;
        }
        int at = 6 * row;
        z[3 * row] += inverse[at] * s0 + inverse[at + 1] * s1 + inverse[at + 2] * s2;
        z[3 * row + 1] += inverse[at + 1] * s0 + inverse[at + 3] * s1 + inverse[at + 4] * s2;
        z[3 * row + 2] += inverse[at + 2] * s0 + inverse[at + 4] * s1 + inverse[at + 5] * s2;
    }
}
