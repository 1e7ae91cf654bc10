package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.PatchOrder;

/**
 * The preconditioner's coarse level: the system restricted to rigid motions of whole patches, solved exactly. These
 * are the slow swings of hanging cloth, which local sweeps take hundreds of iterations to find.
 */
final class CoarseSpace {
    private final BlockMatrix matrix;
    private final int[] patchStart;
    /** Each patch's place in the coarse matrix. */
    private final int[] rank;

    private final int[] rankOfVertex;
    /** From its patch's centre to each vertex. */
    private final double[] arm;

    private final int[] firstColumn;
    private final SkylineCholesky factor;
    private final double[] load;
    private final double[] motion;
    private boolean projected;

    CoarseSpace(ClothModel model, BlockMatrix matrix) {
        this.matrix = matrix;
        patchStart = model.patchStart;
        rank = PatchOrder.ranks(model);
        rankOfVertex = new int[model.vertexCount];
        for (int patch = 0; patch < rank.length; patch++) {
            Arrays.fill(rankOfVertex, patchStart[patch], patchStart[patch + 1], rank[patch]);
        }
        arm = new double[3 * model.vertexCount];
        firstColumn = new int[6 * rank.length];
        factor = new SkylineCholesky(firstColumn.length);
        load = new double[firstColumn.length];
        motion = new double[firstColumn.length];
    }

    void prepare(double[] x, Workers workers) {
        workers.sum(rank.length, 8, (from, to, worker) -> {
            for (int patch = from; patch < to; patch++) {
                measure(patch, x);
            }
            return 0;
        });
        factor.layOut(firstColumn);
        workers.sum(rank.length, 8, (from, to, worker) -> {
            for (int row = patchStart[from]; row < patchStart[to]; row++) {
                project(row);
            }
            return 0;
        });
        projected = true;
    }

    /** Completes {@link #prepare}. It is serial, so the solver runs it beside other work. */
    void factorise() {
        if (projected) {
            factor.factorise();
        }
        projected = false;
    }

    private void measure(int patch, double[] x) {
        int from = patchStart[patch];
        int to = patchStart[patch + 1];
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int vertex = from; vertex < to; vertex++) {
                sum += x[3 * vertex + axis];
            }
            for (int vertex = from; vertex < to; vertex++) {
                arm[3 * vertex + axis] = x[3 * vertex + axis] - sum / (to - from);
            }
        }
        int lowest = rank[patch];
        for (int block = matrix.rowStart[from]; block < matrix.rowStart[to]; block++) {
            lowest = Math.min(lowest, rankOfVertex[matrix.columns[block]]);
        }
        Arrays.fill(firstColumn, 6 * rank[patch], 6 * rank[patch] + 6, 6 * lowest);
    }

    /** Adds one row's part of ZᵀAZ, where a patch's motion (t, w) moves its vertices by t + w × arm. */
    private void project(int row) {
        double[] a = matrix.values;
        int own = rankOfVertex[row];
        int end = matrix.rowStart[row + 1];
        for (int first = matrix.rowStart[row], next; first < end; first = next) {
            int other = rankOfVertex[matrix.columns[first]];
            next = first + 1;
            while (next < end && rankOfVertex[matrix.columns[next]] == other) {
                next++;
            }
            for (int axis = 0; other <= own && axis < 3; axis++) {
                double t0 = 0, t1 = 0, t2 = 0, w0 = 0, w1 = 0, w2 = 0;
                for (int block = first; block < next; block++) {
                    int j = 3 * matrix.columns[block];
                    double a0 = a[9 * block + 3 * axis],
                            a1 = a[9 * block + 3 * axis + 1],
                            a2 = a[9 * block + 3 * axis + 2];
                    t0 += a0;
                    t1 += a1;
                    t2 += a2;
                    w0 += arm[j + 1] * a2 - arm[j + 2] * a1;
                    w1 += arm[j + 2] * a0 - arm[j] * a2;
                    w2 += arm[j] * a1 - arm[j + 1] * a0;
                }
                int second = (axis + 1) % 3;
                int third = (axis + 2) % 3;
                add(6 * own + axis, 6 * other, 1, t0, t1, t2, w0, w1, w2);
                add(6 * own + 3 + second, 6 * other, arm[3 * row + third], t0, t1, t2, w0, w1, w2);
                add(6 * own + 3 + third, 6 * other, -arm[3 * row + second], t0, t1, t2, w0, w1, w2);
            }
        }
    }

    private void add(int row, int column, double by, double t0, double t1, double t2, double w0, double w1, double w2) {
        double[] values = factor.values;
        int at = factor.place(row, column);
        values[at] += by * t0;
        values[at + 1] += by * t1;
        values[at + 2] += by * t2;
        values[at + 3] += by * w0;
        values[at + 4] += by * w1;
        values[at + 5] += by * w2;
    }

    /** Sums the force and torque of r on a range of patches. */
    void restrict(double[] r, int fromPatch, int toPatch) {
        for (int patch = fromPatch; patch < toPatch; patch++) {
            double t0 = 0, t1 = 0, t2 = 0, w0 = 0, w1 = 0, w2 = 0;
            for (int i = 3 * patchStart[patch]; i < 3 * patchStart[patch + 1]; i += 3) {
                t0 += r[i];
                t1 += r[i + 1];
                t2 += r[i + 2];
                w0 += arm[i + 1] * r[i + 2] - arm[i + 2] * r[i + 1];
                w1 += arm[i + 2] * r[i] - arm[i] * r[i + 2];
                w2 += arm[i] * r[i + 1] - arm[i + 1] * r[i];
            }
            int at = 6 * rank[patch];
            load[at] = t0;
            load[at + 1] = t1;
            load[at + 2] = t2;
            load[at + 3] = w0;
            load[at + 4] = w1;
            load[at + 5] = w2;
        }
    }

    /** Solves for the patches' motions, and returns this level's part of r·z. */
    double solve() {
        System.arraycopy(load, 0, motion, 0, load.length);
        return factor.solve(motion);
    }

    /** Adds the motions of a range of patches to z. */
    void prolong(double[] z, int fromPatch, int toPatch) {
        for (int patch = fromPatch; patch < toPatch; patch++) {
            int at = 6 * rank[patch];
            double t0 = motion[at], t1 = motion[at + 1], t2 = motion[at + 2];
            double w0 = motion[at + 3], w1 = motion[at + 4], w2 = motion[at + 5];
            for (int i = 3 * patchStart[patch]; i < 3 * patchStart[patch + 1]; i += 3) {
                z[i] += t0 + w1 * arm[i + 2] - w2 * arm[i + 1];
                z[i + 1] += t1 + w2 * arm[i] - w0 * arm[i + 2];
                z[i + 2] += t2 + w0 * arm[i + 1] - w1 * arm[i];
            }
        }
    }
}
