package org.toile.kernels;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toile.kernels.cuda.CudaBackend;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.cpu.CpuBackend;

/** Starts the back ends of one job, and holds the GPU for it. Once the GPU has failed, the rest run on the CPU. */
public final class Backends implements Backend.Factory, AutoCloseable {
    private final Backend.Factory cpu;
    private final Consumer<String> warnings;
    private @Nullable Device device;
    private boolean gpuHasStepped;

    private Backends(@Nullable Device device, int threads, Consumer<String> warnings) {
        this.device = device;
        this.cpu = CpuBackend.factory(threads);
        this.warnings = warnings;
    }

    /**
     * Makes the choice.
     *
     * @param threads for the CPU
     * @throws DeviceException if CUDA is demanded and cannot be used
     */
    public static Backends open(BackendChoice choice, int threads, Consumer<String> warnings) {
        try {
            return new Backends(choice == BackendChoice.CPU ? null : SelfTest.openTestedDevice(), threads, warnings);
        } catch (DeviceException e) {
            if (choice == BackendChoice.CUDA) {
                throw e;
            }
            return new Backends(null, threads, warnings);
        }
    }

    @Override
    public Backend start(Cloth cloth, Obstacle obstacle) {
        if (device != null) {
            try {
                return new Failover(CudaBackend.start(device, cloth, obstacle), cloth, obstacle, this);
            } catch (DeviceException e) {
                abandonGpu(e);
            }
        }
        Backend backend = startOnCpu(cloth, obstacle);
        return gpuHasStepped ? new Failover(backend, cloth, obstacle, this) : backend;
    }

    Backend startOnCpu(Cloth cloth, Obstacle obstacle) {
        return cpu.start(cloth, obstacle);
    }

    boolean hasGpu() {
        return device != null;
    }

    void noteGpuStep() {
        gpuHasStepped = true;
    }

    String name() {
        return device != null ? "cuda" : gpuHasStepped ? "cuda, then cpu" : "cpu";
    }

    void abandonGpu(DeviceException cause) {
        warnings.accept("CUDA failed (" + cause.getMessage() + "); carrying on from the last good state on the CPU");
        closeDevice(cause::addSuppressed);
    }

    @Override
    public void close() {
        closeDevice(fault -> warnings.accept("CUDA failed after the last step (" + fault.getMessage() + ")"));
    }

    private void closeDevice(Consumer<DeviceException> onFailure) {
        Device open = device;
        device = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (DeviceException e) {
            onFailure.accept(e);
        }
    }
}
