package org.toile.kernels;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.cuda.CudaBackend;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Home;
import org.toile.kernels.springs.CudaEngine;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.springs.Engine;
import org.toile.sim.springs.SpringBackend;

/** Starts the back ends of one job. Once the GPU has failed, the rest run on the CPU. */
public final class Backends implements Backend.Factory, AutoCloseable {
    private final Solver solver;
    private final int threads;
    private final Consumer<String> warnings;

    /** Null if the GPU is demanded, whatever the size. */
    private final @Nullable Crossover crossover;

    private @Nullable Gpu gpu;
    private boolean gpuHasStepped;

    private Backends(
            @Nullable Gpu gpu, @Nullable Crossover crossover, Solver solver, int threads, Consumer<String> warnings) {
        this.gpu = gpu;
        this.crossover = crossover;
        this.solver = solver;
        this.threads = threads;
        this.warnings = warnings;
    }

    /**
     * Makes the choice. Only a demand for CUDA waits for the GPU's self-test here.
     *
     * @param threads for the CPU
     * @throws DeviceException if CUDA is demanded and cannot be used
     */
    public static Backends open(BackendChoice choice, int threads, Consumer<String> warnings) {
        return open(choice, Solver.IMPLICIT, threads, warnings);
    }

    /** The same for any solver. */
    public static Backends open(BackendChoice choice, Solver solver, int threads, Consumer<String> warnings) {
        if (choice == BackendChoice.CUDA) {
            Gpu.shared().device();
            return new Backends(Gpu.shared(), null, solver, threads, warnings);
        }
        try {
            return new Backends(
                    choice == BackendChoice.CPU ? null : Gpu.shared(),
                    new Crossover(Home.folder()),
                    solver,
                    threads,
                    warnings);
        } catch (DeviceException noDriver) {
            return new Backends(null, null, solver, threads, warnings);
        }
    }

    @Override
    public Backend start(Cloth cloth, Obstacle obstacle) {
        Device device = deviceFor(cloth.mesh().triangleCount());
        if (device != null) {
            try {
                Backend backend = solver instanceof Solver.Springs springs
                        ? SpringBackend.factory(springs, threads, CudaEngine.on(device))
                                .start(cloth, obstacle)
                        : CudaBackend.start(device, cloth, obstacle);
                return new Failover(backend, cloth, obstacle, this);
            } catch (DeviceException e) {
                abandonGpu(e);
            }
        }
        Backend backend = startOnCpu(cloth, obstacle);
        return gpuHasStepped && !hasGpu() ? new Failover(backend, cloth, obstacle, this) : backend;
    }

    private @Nullable Device deviceFor(int triangles) {
        if (gpu == null || crossover == null) {
            return device();
        }
        if (triangles < crossover.triangles()) {
            return null;
        }
        Device device = device();
        return device != null && (triangles >= Crossover.UNTIMED || crossover.holdsFor(device.description()))
                ? device
                : null;
    }

    /** Waits for the self-test, and gives up the GPU if it cannot be used. */
    private @Nullable Device device() {
        Gpu present = gpu;
        try {
            return present == null ? null : present.device();
        } catch (DeviceException e) {
            gpu = null;
            if (Objects.requireNonNull(present).isNews()) {
                warnings.accept("there is an NVIDIA driver, but the GPU is not used: " + e.getMessage());
            }
            return null;
        }
    }

    Backend startOnCpu(Cloth cloth, Obstacle obstacle) {
        Backend.Factory cpu = solver instanceof Solver.Springs springs
                ? SpringBackend.factory(springs, threads, Engine.CPU)
                : CpuBackend.factory(threads);
        return cpu.start(cloth, obstacle);
    }

    boolean hasGpu() {
        return gpu != null;
    }

    void noteGpuStep() {
        gpuHasStepped = true;
    }

    String name() {
        return gpu != null ? "cuda" : gpuHasStepped ? "cuda, then cpu" : "cpu";
    }

    void abandonGpu(DeviceException cause) {
        warnings.accept("CUDA failed (" + cause.getMessage() + "); carrying on from the last good state on the CPU");
        if (gpu != null) {
            gpu.failed(cause);
        }
        gpu = null;
    }

    /** A job that had no need of the GPU still tells of one that has been found unusable meanwhile. */
    @Override
    public void close() {
        if (gpu != null && gpu.isTested()) {
            device();
        }
    }
}
