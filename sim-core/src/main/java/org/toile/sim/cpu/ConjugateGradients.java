package org.toile.sim.cpu;

import org.toile.sim.model.ClothModel;

/** Conjugate gradients, preconditioned by the sum of {@link Smoother} and {@link CoarseSpace}. */
final class ConjugateGradients {
    /** The first few go to stiff local errors, and say nothing of the slow ones. */
    static final int LEAST_ITERATIONS = 6;

    private static final int TILE_VERTICES = 384;

    /** Precondition by block Jacobi alone: the baseline that benchmarks compare with. */
    boolean blockJacobi;

    private final BlockMatrix matrix;
    private final Workers workers;
    private final Smoother smoother;
    private final CoarseSpace coarse;
    private final int[] patchStart;
    private final int patchCount;
    private final int patchesPerTile;
    private final int tiles;
    private final double[] residual;
    private final double[] smoothed;
    private final double[] direction;
    private final double[] product;

    ConjugateGradients(ClothModel model, BlockMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        smoother = new Smoother(matrix);
        coarse = new CoarseSpace(model, matrix);
        patchStart = model.patchStart;
        patchCount = patchStart.length - 1;
        int tileVertices = Math.min(TILE_VERTICES, model.vertexCount / 6);
        patchesPerTile = Math.max(1, tileVertices * patchCount / model.vertexCount);
        tiles = (patchCount + patchesPerTile - 1) / patchesPerTile;
        residual = new double[3 * matrix.rows];
        smoothed = new double[residual.length];
        direction = new double[residual.length];
        product = new double[residual.length];
    }

    private int firstPatch(int tile) {
        return Math.min(patchCount, tile * patchesPerTile);
    }

    private int firstRow(int tile) {
        return patchStart[firstPatch(tile)];
    }

    /** Renews the coarse level. An older factor stays valid, only less apt. */
    void prepareCoarse(double[] positions) {
        if (!blockJacobi) {
            coarse.prepare(positions, workers);
        }
    }

    /**
     * Solves A x = -gradient and returns the iterations taken.
     *
     * @param tolerance stop when the last few iterations together lowered the energy by less than this share of all
     */
    int solve(double[] gradient, double[] x, double tolerance, int mostIterations) {
        workers.run(tiles + 1, (task, worker) -> {
            if (task == 0) {
                coarse.factorise();
            } else {
                begin(task - 1, gradient, x);
            }
        });
        double previous = Double.POSITIVE_INFINITY;
        double gained = 0;
        double recent = 0;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            double alignment = workers.sum(tiles + 1, 1, (task, next, worker) -> precondition(task));
            if (!(alignment > 1e-40)) {
                return iteration;
            }
            double carry = alignment / previous;
            previous = alignment;
            workers.run(tiles, (tile, worker) -> turn(tile, carry));
            double curvature = workers.sum(
                    tiles,
                    1,
                    (tile, next, worker) -> matrix.multiply(direction, product, firstRow(tile), firstRow(next)));
            if (!(curvature > 0)) {
                return iteration;
            }
            double length = alignment / curvature;
            workers.run(tiles, (tile, worker) -> advance(tile, length, x));
            gained += length * alignment;
            recent = (recent + length * alignment) / 2;
            // At the present rate, as many iterations again would gain less than the tolerance.
            if (iteration >= LEAST_ITERATIONS && recent * (iteration + 1) < tolerance * gained) {
                return iteration + 1;
            }
        }
        return mostIterations;
    }

    private void begin(int tile, double[] gradient, double[] x) {
        smoother.prepare(firstRow(tile), firstRow(tile + 1), !blockJacobi);
        for (int i = 3 * firstRow(tile); i < 3 * firstRow(tile + 1); i++) {
            x[i] = direction[i] = 0;
            residual[i] = -gradient[i];
        }
        coarse.restrict(residual, firstPatch(tile), firstPatch(tile + 1));
    }

    /** The coarse solve is one serial task, so it goes first and runs beside the tiles. */
    private double precondition(int task) {
        if (task == 0) {
            return blockJacobi ? 0 : coarse.solve();
        }
        return smoother.apply(residual, smoothed, firstRow(task - 1), firstRow(task));
    }

    private void turn(int tile, double carry) {
        for (int i = 3 * firstRow(tile), end = 3 * firstRow(tile + 1); i < end; i++) {
            direction[i] = smoothed[i] + carry * direction[i];
        }
        if (!blockJacobi) {
            coarse.prolong(direction, firstPatch(tile), firstPatch(tile + 1));
        }
    }

    private void advance(int tile, double length, double[] x) {
        for (int i = 3 * firstRow(tile), end = 3 * firstRow(tile + 1); i < end; i++) {
            x[i] += length * direction[i];
            residual[i] -= length * product[i];
        }
        if (!blockJacobi) {
            coarse.restrict(residual, firstPatch(tile), firstPatch(tile + 1));
        }
    }
}
