package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.cpu.Constants;

/**
 * Conjugate gradients, preconditioned by the sum of {@link Smoother} and {@link CoarseSpace}. The device decides when
 * to stop; the host launches iterations in batches and only asks whether it has.
 */
final class ConjugateGradients {
    private static final int BATCH = 10;
    /** As in conjugate_gradients.cu. */
    private static final int ROW_LANES = 4;

    private final State state;
    private final Workspace gpu;
    private final BlockMatrix matrix;
    private final Smoother smoother;
    private final CoarseSpace coarse;
    private final DeviceArray progress;
    private final DeviceArray residual;
    private final DeviceArray smoothed;
    private final Struct vectors;

    ConjugateGradients(State state, BlockMatrix matrix) {
        this.state = state;
        this.matrix = matrix;
        gpu = state.gpu;
        smoother = new Smoother(gpu, state.model);
        coarse = new CoarseSpace(gpu, state.model);
        progress = gpu.records(6).resize(1);
        residual = vector();
        smoothed = vector();
        vectors = Struct.of(residual, smoothed, vector(), vector());
    }

    private DeviceArray vector() {
        return gpu.vectors().resize(state.clothCount);
    }

    /** Inverts the coarse level. An older inverse stays valid, only less apt. */
    void prepareCoarse(DeviceArray positions) {
        coarse.prepare(matrix, positions);
    }

    /** Solves A x = -gradient and returns the iterations taken. The tolerance is a share of the energy gained. */
    int solve(DeviceArray gradient, DeviceArray x, double tolerance, int mostIterations) {
        smoother.prepare(matrix);
        gpu.launch("solverBegin", x.size(), progress, mostIterations, gradient, vectors, x);
        Struct stopRule = Struct.of(tolerance, Constants.LEAST_SOLVER_ITERATIONS);
        int launched = 0;
        int needed = mostIterations;
        while (launched < needed) {
            for (int end = Math.min(needed, launched + BATCH); launched < end; launched++) {
                iterate(Struct.of(progress, launched), x, stopRule);
            }
            needed = progress.ints()[0];
        }
        return needed;
    }

    private void iterate(Struct iteration, DeviceArray x, Struct stopRule) {
        int rows = x.size();
        Struct reduction = state.reduction.over(ROW_LANES * rows);
        smoother.apply(iteration, residual, smoothed);
        coarse.solve(iteration, residual);
        gpu.launch("solverAlign", rows, iteration, coarse, vectors, reduction);
        gpu.launch("solverTurn", rows, iteration, vectors);
        gpu.launch("solverMultiply", ROW_LANES * rows, iteration, matrix, vectors, stopRule, reduction);
        gpu.launch("solverAdvance", rows, iteration, vectors, x);
    }
}
