package org.toile.kernels;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.cuda.CudaBackend;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Home;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.cpu.CpuBackend;

/** Starts the back ends of one job. Once the GPU has failed, the rest run on the CPU. */
public final class Backends implements Backend.Factory, AutoCloseable {
    private final Backend.Factory cpu;
    private final Consumer<String> warnings;

    /** Null if the GPU is demanded, whatever the size. */
    private final @Nullable Crossover crossover;

    private @Nullable Gpu gpu;
    private boolean gpuHasStepped;

    private Backends(@Nullable Gpu gpu, @Nullable Crossover crossover, int threads, Consumer<String> warnings) {
        this.gpu = gpu;
        this.crossover = crossover;
        this.cpu = CpuBackend.factory(threads);
        this.warnings = warnings;
    }

    /**
     * Makes the choice. Only a demand for CUDA waits for the GPU's self-test here.
     *
     * @param threads for the CPU
     * @throws DeviceException if CUDA is demanded and cannot be used
     */
    public static Backends open(BackendChoice choice, int threads, Consumer<String> warnings) {
        if (choice == BackendChoice.CUDA) {
            Gpu.shared().device();
            return new Backends(Gpu.shared(), null, threads, warnings);
        }
        try {
            return new Backends(
                    choice == BackendChoice.CPU ? null : Gpu.shared(), new Crossover(Home.folder()), threads, warnings);
        } catch (DeviceException noDriver) {
            return new Backends(null, null, threads, warnings);
        }
    }

    @Override
    public Backend start(Cloth cloth, Obstacle obstacle) {
        Device device = deviceFor(cloth.mesh().triangleCount());
        if (device != null) {
            try {
                return new Failover(CudaBackend.start(device, cloth, obstacle), cloth, obstacle, this);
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
