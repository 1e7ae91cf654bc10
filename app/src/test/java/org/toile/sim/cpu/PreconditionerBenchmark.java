package org.toile.sim.cpu;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.toile.app.Toile;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.dress.Dressing;
import org.toile.sim.StepSettings;

/**
 * Takes systems from a drape at 10 mm, and solves each to within 1% in the energy norm with the preconditioner and with
 * block Jacobi alone. Arguments: a pattern and an avatar.
 */
public final class PreconditionerBenchmark implements DrapeListener {
    private static final int EVERY = 5;
    private static final int FINEST = 3;

    private final List<CpuBackend> backends = new ArrayList<>();
    private final List<Integer> sizes = new ArrayList<>();
    private final int[] iterations = new int[2];
    private final double[] seconds = new double[2];
    private int steps;

    public static void main(String[] args) {
        int threads = Runtime.getRuntime().availableProcessors();
        PreconditionerBenchmark benchmark = new PreconditionerBenchmark();
        DrapeRequest request =
                new DrapeRequest(List.of(Toile.pattern(args[0])), Toile.avatar(args[1]), 0.01, threads, 0);
        new Dressing(
                        request,
                        (cloth, obstacle) -> {
                            CpuBackend backend = new CpuBackend(cloth, obstacle, threads);
                            benchmark.backends.add(0, backend);
                            return backend;
                        },
                        benchmark)
                .drape();
        int systems = benchmark.steps / EVERY;
        for (int way = 0; way < 2; way++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-14s %5d iterations, %6.1f ms (means of %d systems)%n",
                    way == 0 ? "two levels" : "block Jacobi",
                    benchmark.iterations[way] / systems,
                    1000 * benchmark.seconds[way] / systems,
                    systems);
        }
    }

    @Override
    public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
        int size = cloth.get().pieceOfTriangle().length;
        if (!sizes.contains(size)) {
            sizes.add(size);
        }
        if (sizes.size() == FINEST && ++steps % EVERY == 0) {
            compare(backends.get(0));
        }
    }

    private void compare(CpuBackend backend) {
        backend.begin(StepSettings.of(0.1));
        backend.assembly.evaluate(backend.state.start, Detail.SOLVER);
        backend.assembly.gather();
        double enough = (1 - 1e-4) * gain(backend, 1000);
        for (int way = 0; way < 2; way++) {
            backend.integrator.solver.blockJacobi = way == 1;
            int tooFew = 0;
            int needed = 16;
            for (; gain(backend, needed) < enough; needed *= 2) {
                tooFew = needed;
            }
            while (needed - tooFew > 1 + needed / 50) {
                int middle = (tooFew + needed) / 2;
                if (gain(backend, middle) < enough) {
                    tooFew = middle;
                } else {
                    needed = middle;
                }
            }
            long start = System.nanoTime();
            gain(backend, needed);
            seconds[way] += (System.nanoTime() - start) * 1e-9;
            iterations[way] += needed;
        }
        backend.integrator.solver.blockJacobi = false;
    }

    /** The energy that so many iterations gain, set-up included. What it lacks is the squared error. */
    private static double gain(CpuBackend backend, int iterations) {
        double[] gradient = backend.assembly.gradient;
        double[] change = new double[gradient.length];
        backend.integrator.solver.prepareCoarse(backend.state.start);
        backend.integrator.solver.solve(gradient, change, 0, iterations);
        return -IntStream.range(0, change.length)
                .mapToDouble(i -> gradient[i] * change[i])
                .sum();
    }
}
