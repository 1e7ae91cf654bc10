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
    private static final int BATCH = 15;

    /**
     * The iterations that do the work of one of the CPU's, whose sweep reaches further than a tile here. With no more than
     * the CPU has, the cloth lags behind its forces, and friction locks that in as strain.
     */
    private static final double FOR_ONE_OF_CPU = 1.5;

    /** As in conjugate_gradients.cu. */
    private static final int ROW_LANES = 4;

    private final State state;
    private final Workspace gpu;
    private final BlockMatrix matrix;
    private final Smoother smoother;
    private final CoarseSpace coarse;
    private final DeviceArray progress;
    private final Struct vectors;

    ConjugateGradients(State state, BlockMatrix matrix) {
        this.state = state;
        this.matrix = matrix;
        gpu = state.gpu;
        smoother = new Smoother(gpu, state.model);
        coarse = new CoarseSpace(gpu, state.model);
        progress = gpu.records(6).resize(1);
        vectors = Struct.of(vector(), vector(), vector(), vector());
    }

    private DeviceArray vector() {
        return gpu.floats(3).resize(state.clothCount);
    }

    /** Inverts the coarse level. An older inverse stays valid, only less apt. */
    void prepareCoarse(DeviceArray positions) {
        coarse.prepare(matrix, positions);
    }

    /**
     * Solves A x = -gradient, and adds the iterations taken to the tally. The tolerance is a share of the energy
     * gained.
     */
    void solve(DeviceArray gradient, DeviceArray x, double tolerance, int mostIterations) {
        smoother.prepare(matrix);
        gpu.launch(
                "solverBegin", coarse.patches * Workspace.WARP, progress, mostIterations, gradient, coarse, vectors, x);
        Struct stopRule = Struct.of(tolerance, equivalent(Constants.LEAST_SOLVER_ITERATIONS));
        for (int number = 0; number < mostIterations; number++) {
            if (number > 0 && number % BATCH == 0 && progress.ints()[0] <= number) {
                return;
            }
            iterate(Struct.of(progress, number), x, stopRule);
        }
    }

    /** What does the work of so many of the CPU's iterations. */
    static int equivalent(int onCpu) {
        return (int) Math.ceil(FOR_ONE_OF_CPU * onCpu);
    }

    private void iterate(Struct iteration, DeviceArray x, Struct stopRule) {
        int levels = 6 * coarse.patches * Workspace.WARP + smoother.threads(), lanes = ROW_LANES * x.size();
        Struct reduction = state.reduction.over(Math.max(levels, lanes));
        gpu.launch("solverPrecondition", levels, iteration, smoother, coarse, vectors, reduction);
        gpu.launch(
                "solverMultiply",
                lanes,
                iteration,
                matrix,
                coarse,
                vectors,
                stopRule,
                reduction,
                state.tally.placeOfIterations());
        gpu.launch("solverAdvance", coarse.patches * Workspace.WARP, iteration, coarse, vectors, x);
    }
}
