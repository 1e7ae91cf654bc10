package org.toile.sim.cpu;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.toile.sim.model.ClothModel;
import org.toile.sim.model.PatchOrder;

/**
 * The preconditioner's coarse level: the system restricted to rigid motions of whole patches, solved exactly. These
 * are the slow swings of hanging cloth, which local sweeps take hundreds of iterations to find. A patch's motion
 * (t, w) moves its vertices by t + w × arm.
 */
final class CoarseSpace {
    private final BlockMatrix matrix;
    private final int[] patchStart;

    /** Each patch's place in the coarse matrix. */
    private final int[] rank;

    private final int[] rankOfVertex;

    /** For each patch, the lowest rank that the mesh couples it to. */
    private final int[] lowestInMesh;

    /** From its patch's centre to each vertex. */
    private final float[] arm;

    private final int[] firstColumn;
    private final SkylineCholesky factor;

    /** The force and torque on each patch: of the residual, and of the product by which it is about to change. */
    private final double[] load, change;

    private final double[] motion;

    CoarseSpace(ClothModel model, BlockMatrix matrix) {
        this.matrix = matrix;
        patchStart = model.patchStart;
        rank = PatchOrder.ranks(model);
        rankOfVertex = new int[model.vertexCount];
        for (int patch = 0; patch < rank.length; patch++) {
            Arrays.fill(rankOfVertex, patchStart[patch], patchStart[patch + 1], rank[patch]);
        }
        int[] lowest = IntStream.range(0, rank.length).toArray();
        for (int block = 0; block < matrix.outer[matrix.rows]; block++) {
            int one = rankOfVertex[matrix.rowOf[block]], other = rankOfVertex[matrix.columns[block]];
            lowest[one] = Math.min(lowest[one], other);
            lowest[other] = Math.min(lowest[other], one);
        }
        lowestInMesh = Arrays.stream(rank).map(place -> lowest[place]).toArray();
        arm = new float[3 * model.vertexCount];
        firstColumn = new int[6 * rank.length];
        factor = new SkylineCholesky(firstColumn.length);
        load = new double[firstColumn.length];
        change = new double[firstColumn.length];
        motion = new double[firstColumn.length];
    }

    void project(double[] x, Workers workers) {
        int[] firstPatch = matrix.tiles.firstPatch;
        workers.run(matrix.tiles.count, (tile, worker) -> {
            for (int patch = firstPatch[tile]; patch < firstPatch[tile + 1]; patch++) {
                measure(patch, x);
            }
        });
        factor.layOut(firstColumn);
        workers.run(matrix.tiles.count, (tile, worker) -> {
            for (int patch = firstPatch[tile]; patch < firstPatch[tile + 1]; patch++) {
                factor.clear(6 * rank[patch]);
            }
            double[] sum = new double[36];
            for (int patch = firstPatch[tile]; patch < firstPatch[tile + 1]; patch++) {
                project(patch, sum);
            }
        });
    }

    /** Completes {@link #project(double[], Workers)}, on one thread. */
    void factorise() {
        factor.factorise();
    }

    private void measure(int patch, double[] x) {
        int from = patchStart[patch];
        int to = patchStart[patch + 1];
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int vertex = from; vertex < to; vertex++) {
                sum += x[3 * vertex + axis];
            }
            double centre = sum / (to - from);
            for (int vertex = from; vertex < to; vertex++) {
                arm[3 * vertex + axis] = (float) (x[3 * vertex + axis] - centre);
            }
        }
        int lowest = lowestInMesh[patch];
        for (int block = matrix.added[from]; block < matrix.added[to]; block++) {
            lowest = Math.min(lowest, rankOfVertex[matrix.columns[block]]);
        }
        Arrays.fill(firstColumn, 6 * rank[patch], 6 * rank[patch] + 6, 6 * lowest);
    }

    /** Adds the part of ZᵀAZ that a patch's stored blocks give. A block that is stored twice is taken once. */
    private void project(int patch, double[] sum) {
        int own = rank[patch];
        for (int row = patchStart[patch]; row < patchStart[patch + 1]; row++) {
            // Half, since a patch's own block is added to its transpose.
            double[] d = matrix.diagonal;
            double xx = d[6 * row] / 2, xy = d[6 * row + 1] / 2, xz = d[6 * row + 2] / 2;
            double yy = d[6 * row + 3] / 2, yz = d[6 * row + 4] / 2, zz = d[6 * row + 5] / 2;
            double x = arm[3 * row], y = arm[3 * row + 1], z = arm[3 * row + 2];
            spread(sum, row, 0, xx, xy, xz, y * xz - z * xy, z * xx - x * xz, x * xy - y * xx);
            spread(sum, row, 1, xy, yy, yz, y * yz - z * yy, z * xy - x * yz, x * yy - y * xy);
            spread(sum, row, 2, xz, yz, zz, y * zz - z * yz, z * xz - x * zz, x * yz - y * xz);
        }
        int other = own;
        for (int[] set : new int[][] {matrix.inner, matrix.outer, matrix.added}) {
            for (int first = set[patchStart[patch]], end = set[patchStart[patch + 1]], next;
                    first < end;
                    first = next) {
                int row = matrix.rowOf[first], column = matrix.columns[first], theirs = rankOfVertex[column];
                next = first + 1;
                while (next < set[row + 1]
                        && rankOfVertex[matrix.columns[next]] == theirs
                        && (column > row || matrix.columns[next] < row)) {
                    next++;
                }
                if (set == matrix.inner || theirs < own || (theirs == own && column < row)) {
                    if (theirs != other) {
                        factor.add(6 * own, 6 * other, sum);
                        other = theirs;
                    }
                    projectRun(sum, row, first, next);
                }
            }
        }
        factor.add(6 * own, 6 * other, sum);
    }

    /** Some blocks of one row, whose columns are in one patch. */
    private void projectRun(double[] sum, int row, int first, int end) {
        float[] a = matrix.values;
        for (int axis = 0; axis < 3; axis++) {
            double t0 = 0, t1 = 0, t2 = 0, w0 = 0, w1 = 0, w2 = 0;
            for (int block = first; block < end; block++) {
                int j = 3 * matrix.columns[block], at = 9 * block + 3 * axis;
                double a2 = a[at + 2], a0 = a[at], a1 = a[at + 1], z = arm[j + 2], x = arm[j], y = arm[j + 1];
                t0 += a0;
                t1 += a1;
                t2 += a2;
                w0 += y * a2 - z * a1;
                w1 += z * a0 - x * a2;
                w2 += x * a1 - y * a0;
            }
            spread(sum, row, axis, t0, t1, t2, w0, w1, w2);
        }
    }

    /** Adds the force along one axis on a vertex, from each motion of some patch, as a force and a torque. */
    private void spread(
            double[] sum, int row, int axis, double t0, double t1, double t2, double w0, double w1, double w2) {
        int second = axis == 2 ? 0 : axis + 1, third = axis == 0 ? 2 : axis - 1;
        add(sum, 6 * axis, 1, t0, t1, t2, w0, w1, w2);
        add(sum, 18 + 6 * second, arm[3 * row + third], t0, t1, t2, w0, w1, w2);
        add(sum, 18 + 6 * third, -arm[3 * row + second], t0, t1, t2, w0, w1, w2);
    }

    private static void add(
            double[] sum, int at, double by, double t0, double t1, double t2, double w0, double w1, double w2) {
        sum[at + 5] += by * w2;
        sum[at] += by * t0;
        sum[at + 1] += by * t1;
        sum[at + 2] += by * t2;
        sum[at + 3] += by * w0;
        sum[at + 4] += by * w1;
    }

    /** Takes the load on a tile's patches from the residual r and the product q, and returns the tile's part of q·p. */
    double restrict(float[] r, float[] q, float[] p, int tile) {
        restrict(r, p, load, tile);
        return restrict(q, p, change, tile);
    }

    private double restrict(float[] r, float[] p, double[] restricted, int tile) {
        double dot = 0;
        for (int patch = matrix.tiles.firstPatch[tile]; patch < matrix.tiles.firstPatch[tile + 1]; patch++) {
            float t0 = 0, t1 = 0, t2 = 0, w0 = 0, w1 = 0, w2 = 0, own = 0;
            for (int i = 3 * patchStart[patch], end = 3 * patchStart[patch + 1]; i < end; i += 3) {
                float r2 = r[i + 2], r0 = r[i], r1 = r[i + 1], z = arm[i + 2], x = arm[i], y = arm[i + 1];
                t0 += r0;
                t1 += r1;
                t2 += r2;
                w0 += y * r2 - z * r1;
                w1 += z * r0 - x * r2;
                w2 += x * r1 - y * r0;
                own += r2 * p[i + 2] + r0 * p[i] + r1 * p[i + 1];
            }
            int at = 6 * rank[patch];
            restricted[at] = t0;
            restricted[at + 1] = t1;
            restricted[at + 2] = t2;
            restricted[at + 3] = w0;
            restricted[at + 4] = w1;
            restricted[at + 5] = w2;
            dot += own;
        }
        return dot;
    }

    /** Leaves this level out. */
    void rest() {
        Arrays.fill(motion, 0);
    }

    /** Solves for the motions that answer r - step q, and returns their part of r·z. */
    double solve(double step) {
        for (int i = 0; i < load.length; i++) {
            motion[i] = load[i] - step * change[i];
        }
        return factor.solve(motion);
    }

    /** On a tile, sets p to z plus the patches' motions plus {@code carry} times itself. */
    void turn(float[] z, float carry, float[] p, int tile) {
        for (int patch = matrix.tiles.firstPatch[tile]; patch < matrix.tiles.firstPatch[tile + 1]; patch++) {
            int at = 6 * rank[patch];
            float t0 = (float) motion[at], t1 = (float) motion[at + 1], t2 = (float) motion[at + 2];
            float w0 = (float) motion[at + 3], w1 = (float) motion[at + 4], w2 = (float) motion[at + 5];
            for (int i = 3 * patchStart[patch], end = 3 * patchStart[patch + 1]; i < end; i += 3) {
                float armZ = arm[i + 2], armX = arm[i], armY = arm[i + 1];
                p[i + 2] = z[i + 2] + carry * p[i + 2] + (t2 + w0 * armY - w1 * armX);
                p[i] = z[i] + carry * p[i] + (t0 + w1 * armZ - w2 * armY);
                p[i + 1] = z[i + 1] + carry * p[i + 1] + (t1 + w2 * armX - w0 * armZ);
            }
        }
    }
}
