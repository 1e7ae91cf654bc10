package org.toile.sim.cpu;

import org.toile.sim.model.ClothModel;

/** Conjugate gradients, preconditioned by the sum of {@link Smoother} and {@link CoarseSpace}. */
final class ConjugateGradients {
    /** The first few go to stiff local errors, and say nothing of the slow ones. */
    static final int LEAST_ITERATIONS = 6;

    /** The share of the energy gained under which single precision leaves only noise to work on. */
    static final double PRECISION = 1e-13;

    /** Precondition by block Jacobi alone: the baseline that benchmarks compare with. */
    boolean blockJacobi;

    private final BlockMatrix matrix;
    private final Tiles tiles;
    private final Workers workers;
    private final Smoother smoother;
    private final CoarseSpace coarse;
    private final float[] residual;
    private final float[] smoothed;
    private final float[] direction;
    private final float[] product;
    private final float[] solution;

    ConjugateGradients(ClothModel model, BlockMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        tiles = matrix.tiles;
        smoother = new Smoother(matrix);
        coarse = new CoarseSpace(model, matrix);
        residual = new float[3 * matrix.rows];
        smoothed = new float[residual.length];
        direction = new float[residual.length];
        product = new float[residual.length];
        solution = new float[residual.length];
    }

    /** Renews the coarse level. An older factor stays valid, only less apt. */
    void prepareCoarse(double[] positions) {
        projectCoarse(positions);
        factoriseCoarse();
    }

    /** The first half of {@link #prepareCoarse}. */
    void projectCoarse(double[] positions) {
        if (!blockJacobi) {
            coarse.project(positions, workers);
        }
    }

    void factoriseCoarse() {
        if (!blockJacobi) {
            coarse.factorise();
        }
    }

    /**
     * Solves A x = -gradient and returns the iterations taken.
     *
     * @param tolerance stop when the last few iterations together lowered the energy by less than this share of all
     */
    int solve(double[] gradient, double[] x, double tolerance, int mostIterations) {
        workers.run(tiles.count, (tile, worker) -> begin(tile, gradient));
        coarse.rest();
        // The step that is still to be taken along the direction.
        double length = 0;
        double previous = Double.POSITIVE_INFINITY;
        double gained = 0;
        double recent = 0;
        int iteration = 0;
        // At the present rate, as many iterations again would gain less than the tolerance.
        while (iteration < mostIterations
                && !(iteration > LEAST_ITERATIONS && recent * iteration < tolerance * gained)) {
            float step = (float) length;

            double alignment = workers.sum(tiles.count + 1, 1, (task, next, worker) -> precondition(task, step));
            length = 0;
            if (!(alignment > 1e-30 + PRECISION * gained)) {
                break;
            }
            float carry = (float) (alignment / previous);
            previous = alignment;
            workers.run(tiles.count, (tile, worker) -> coarse.turn(smoothed, carry, direction, tile));
            double curvature = workers.sum(tiles.count, 1, (tile, next, worker) -> {
                matrix.multiply(direction, product, tile);
                return coarse.restrict(residual, product, direction, tile);
            });
            if (!(curvature > 0)) {
                break;
            }
            length = alignment / curvature;
            gained += length * alignment;
            recent = (recent + length * alignment) / 2;
            iteration++;
        }

        double last = length;
        workers.run(tiles.count, (tile, worker) -> {
            for (int i = 3 * tiles.firstRow[tile], end = 3 * tiles.firstRow[tile + 1]; i < end; i++) {
                x[i] = solution[i] + last * direction[i];
            }
        });
        return iteration;
    }

    private void begin(int tile, double[] gradient) {
        int from = tiles.firstRow[tile], to = tiles.firstRow[tile + 1];
        smoother.prepare(from, to);
        for (int i = 3 * from; i < 3 * to; i++) {
            solution[i] = direction[i] = product[i] = 0;
            residual[i] = (float) -gradient[i];
        }
        coarse.restrict(residual, product, direction, tile);
    }

    /** The coarse solve is one serial task, so it goes first and runs beside the tiles. */
    private double precondition(int task, float step) {
        if (task == 0) {
            return blockJacobi ? 0 : coarse.solve(step);
        }
        int from = tiles.firstRow[task - 1], to = tiles.firstRow[task];
        add(solution, step, direction, 3 * from, 3 * to);
        add(residual, -step, product, 3 * from, 3 * to);
        return smoother.apply(residual, smoothed, from, to, !blockJacobi);
    }

    private static void add(float[] sum, float share, float[] of, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += share * of[i];
        }
    }
}
