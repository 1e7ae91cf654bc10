package org.toile.sim.cpu;

import java.util.Arrays;

/** A Cholesky factorisation that stores each row from its first non-zero to the end of its 6x6 diagonal block. */
final class SkylineCholesky {
    double[] values = new double[0];

    private final int size;
    /** Where column 0 of each row would be. */
    private final int[] origin;

    private final double[] inversePivot;
    private int[] first = new int[0];

    SkylineCholesky(int size) {
        this.size = size;
        origin = new int[size];
        inversePivot = new double[size];
    }

    /** Makes room for a matrix. The six rows of a block must have the same first column, a multiple of six. */
    void layOut(int[] firstColumn) {
        first = firstColumn;
        int used = 0;
        for (int row = 0; row < size; row++) {
            origin[row] = used - first[row];
            used += row / 6 * 6 + 6 - first[row];
        }

        if (values.length < used) {
            values = new double[used + used / 4];
        }
    }

    /** Sets the six rows of a block to zero. */
    void clear(int top) {
        Arrays.fill(values, origin[top] + first[top], origin[top + 5] + top + 6, 0);
    }

    /** Adds a 6x6 block and its mirror image, and sets what it was given to zero. */
    void add(int top, int left, double[] block) {
        for (int i = 0; top >= left && i < 6; i++) {
            int at = origin[top + i] + left;
            for (int j = 0; j < 6; j++) {
                values[at + j] += block[6 * i + j];
            }
        }
        for (int i = 0; top <= left && i < 6; i++) {
            int at = origin[left + i] + top;
            for (int j = 0; j < 6; j++) {
                values[at + j] += block[6 * j + i];
            }
        }
        Arrays.fill(block, 0);
    }

    void factorise() {
        double[] a = values;
        for (int top = 0; top < size; top += 6) {
            for (int column = first[top]; column < top; column++) {
                eliminateSix(top, column);
            }
            for (int row = top; row < top + 6; row++) {
                int o = origin[row];
                for (int column = top; column < row; column++) {
                    a[o + column] =
                            (a[o + column] - dot(a, o, a, origin[column], first[top], column)) * inversePivot[column];
                }
                double pivot = a[o + row] - dot(a, o, a, o, first[top], row);
                // A patch in a straight line cannot turn about it; that motion is left out.
                inversePivot[row] = pivot > 1e-12 * a[o + row] ? 1 / Math.sqrt(pivot) : 0;
            }
        }
    }

    /** One column of six rows at once: they share each load of the earlier row, and their sums do not wait in line. */
    private void eliminateSix(int top, int column) {
        double[] a = values;
        int o0 = origin[top], o1 = origin[top + 1], o2 = origin[top + 2];
        int o3 = origin[top + 3], o4 = origin[top + 4], o5 = origin[top + 5];
        int earlier = origin[column];
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
        for (int k = Math.max(first[top], first[column]); k < column; k++) {
            double l = a[earlier + k];
            s0 += l * a[o0 + k];
            s1 += l * a[o1 + k];
            s2 += l * a[o2 + k];
            s3 += l * a[o3 + k];
            s4 += l * a[o4 + k];
            s5 += l * a[o5 + k];
        }
        double scale = inversePivot[column];
        a[o0 + column] = (a[o0 + column] - s0) * scale;
        a[o1 + column] = (a[o1 + column] - s1) * scale;
        a[o2 + column] = (a[o2 + column] - s2) * scale;
        a[o3 + column] = (a[o3 + column] - s3) * scale;
        a[o4 + column] = (a[o4 + column] - s4) * scale;
        a[o5 + column] = (a[o5 + column] - s5) * scale;
    }

    private static double dot(double[] a, int i, double[] b, int j, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += a[i + k] * b[j + k];
        }
        return sum;
    }

    /** Replaces b by A⁻¹ b, and returns b·A⁻¹b. */
    double solve(double[] b) {
        double energy = 0;
        for (int top = 0; top < size; top += 6) {
            forwardSix(top, b);
            for (int row = top; row < top + 6; row++) {
                b[row] = (b[row] - dot(values, origin[row], b, 0, top, row)) * inversePivot[row];
                energy += b[row] * b[row];
            }
        }
        for (int top = size - 6; top >= 0; top -= 6) {
            for (int row = top + 5; row >= top; row--) {
                b[row] *= inversePivot[row];
                for (int k = top; k < row; k++) {
                    b[k] -= values[origin[row] + k] * b[row];
                }
            }
            backwardSix(top, b);
        }
        return energy;
    }

    private void forwardSix(int top, double[] b) {
        double[] a = values;
        int o0 = origin[top], o1 = origin[top + 1], o2 = origin[top + 2];
        int o3 = origin[top + 3], o4 = origin[top + 4], o5 = origin[top + 5];
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
        for (int k = first[top]; k < top; k++) {
            double known = b[k];
            s0 += known * a[o0 + k];
            s1 += known * a[o1 + k];
            s2 += known * a[o2 + k];
            s3 += known * a[o3 + k];
            s4 += known * a[o4 + k];
            s5 += known * a[o5 + k];
        }
        b[top] -= s0;
        b[top + 1] -= s1;
        b[top + 2] -= s2;
        b[top + 3] -= s3;
        b[top + 4] -= s4;
        b[top + 5] -= s5;
    }

    private void backwardSix(int top, double[] b) {
        double[] a = values;
        int o0 = origin[top], o1 = origin[top + 1], o2 = origin[top + 2];
        int o3 = origin[top + 3], o4 = origin[top + 4], o5 = origin[top + 5];
        double b0 = b[top], b1 = b[top + 1], b2 = b[top + 2], b3 = b[top + 3], b4 = b[top + 4], b5 = b[top + 5];
        for (int k = first[top]; k < top; k++) {
            b[k] -= b0 * a[o0 + k]
                    + b1 * a[o1 + k]
                    + b2 * a[o2 + k]
                    + (b3 * a[o3 + k] + b4 * a[o4 + k] + b5 * a[o5 + k]);
        }
    }
}
