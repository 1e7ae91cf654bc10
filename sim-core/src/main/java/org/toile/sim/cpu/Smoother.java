package org.toile.sim.cpu;

/** The preconditioner's fine level: one symmetric block Gauss-Seidel sweep over the inner blocks of each tile. */
final class Smoother {
    /** Raising its diagonal by this keeps an inverse positive definite once it is rounded. */
    static final double SAFE = 1 + 1e-6;

    private final BlockMatrix matrix;

    /** The upper half of each diagonal block's inverse. */
    private final float[] inverse;

    /** D z, as far as it is known. */
    private final float[] load;

    Smoother(BlockMatrix matrix) {
        this.matrix = matrix;
        inverse = new float[6 * matrix.rows];
        load = new float[3 * matrix.rows];
    }

    void prepare(int from, int to) {
        double[] m = matrix.diagonal;
        for (int at = 6 * from; at < 6 * to; at += 6) {
            double f = m[at + 5], a = m[at], b = m[at + 1], c = m[at + 2], d = m[at + 3], e = m[at + 4];
            double xx = d * f - e * e, xy = c * e - b * f, xz = b * e - c * d;
            double scale = 1 / (a * xx + b * xy + c * xz);
            inverse[at + 5] = (float) (SAFE * scale * (a * d - b * b));
            inverse[at] = (float) (SAFE * scale * xx);
            inverse[at + 1] = (float) (scale * xy);
            inverse[at + 2] = (float) (scale * xz);
            inverse[at + 3] = (float) (SAFE * scale * (a * f - c * c));
            inverse[at + 4] = (float) (scale * (b * c - a * e));
        }
    }

    /**
     * Sets z = (D + U)⁻¹ D (D + L)⁻¹ r on a tile's rows, and returns their part of r·z.
     *
     * @param coupled false leaves out L and U, which is block Jacobi
     */
    double apply(float[] r, float[] z, int from, int to, boolean coupled) {
        double dot = 0;
        for (int row = from; row < to; row++) {
            dot += forward(r, z, row, matrix.inner[coupled ? row + 1 : row]);
        }
        for (int row = to - 1; coupled && row >= from; row--) {
            backward(z, row);
        }
        return dot;
    }

    private float forward(float[] r, float[] z, int row, int end) {
        float[] a = matrix.values, d = inverse;
        int[] columns = matrix.columns;
        int i = 3 * row, own = 6 * row;
        float s2 = r[i + 2], s0 = r[i], s1 = r[i + 1];
        for (int block = matrix.inner[row]; block < end; block++) {
            int j = 3 * columns[block], at = 9 * block;
            float z2 = z[j + 2], z0 = z[j], z1 = z[j + 1];
            s2 -= a[at + 8] * z2 + a[at + 6] * z0 + a[at + 7] * z1;
            s0 -= a[at] * z0 + a[at + 1] * z1 + a[at + 2] * z2;
            s1 -= a[at + 3] * z0 + a[at + 4] * z1 + a[at + 5] * z2;
        }
        load[i + 2] = s2;
        load[i] = s0;
        load[i + 1] = s1;
        float z2 = d[own + 5] * s2 + d[own + 2] * s0 + d[own + 4] * s1;
        float z0 = d[own] * s0 + d[own + 1] * s1 + d[own + 2] * s2;
        float z1 = d[own + 1] * s0 + d[own + 3] * s1 + d[own + 4] * s2;
        z[i + 2] = z2;
        z[i] = z0;
        z[i + 1] = z1;
        return s0 * z0 + s1 * z1 + s2 * z2;
    }

    private void backward(float[] z, int row) {
        float[] a = matrix.values, d = inverse, t = load;
        int[] columns = matrix.columns;
        int i = 3 * row, own = 6 * row;
        float s2 = t[i + 2], s0 = t[i], s1 = t[i + 1];
        float z2 = d[own + 5] * s2 + d[own + 2] * s0 + d[own + 4] * s1;
        float z0 = d[own] * s0 + d[own + 1] * s1 + d[own + 2] * s2;
        float z1 = d[own + 1] * s0 + d[own + 3] * s1 + d[own + 4] * s2;
        z[i + 2] = z2;
        z[i] = z0;
        z[i + 1] = z1;
        for (int block = matrix.inner[row + 1] - 1, first = matrix.inner[row]; block >= first; block--) {
            int j = 3 * columns[block], at = 9 * block;
            t[j + 2] -= a[at + 8] * z2 + a[at + 2] * z0 + a[at + 5] * z1;
            t[j] -= a[at] * z0 + a[at + 3] * z1 + a[at + 6] * z2;
            t[j + 1] -= a[at + 1] * z0 + a[at + 4] * z1 + a[at + 7] * z2;
        }
    }
}
