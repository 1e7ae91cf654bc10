package org.toile.kernels;

import java.io.IOException;
import java.util.function.Supplier;
import org.toile.kernels.cuda.CudaBackend;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Home;
import org.toile.sim.bench.Scene;
import org.toile.sim.bench.SceneRun;
import org.toile.sim.cpu.CpuBackend;

/**
 * What a working GPU is and how it compares with the CPU.
 *
 * @param deviation how far apart the two ended in the self-test, m
 * @param onGpu a short benchmark
 * @param onCpu the same on all cores
 */
public record Checkup(String device, double deviation, SceneRun onGpu, SceneRun onCpu) {
    /** Runs the self-test and the scene, or throws a {@link DeviceException} that says why CUDA cannot be used. */
    public static Checkup run(Supplier<Scene> benchmark) {
        try (Device device = CudaBackend.openDevice()) {
            double deviation = SelfTest.check(device);
            Scene scene = benchmark.get();
            // Or the CPU would be timed while the JVM compiles its solver.
            SceneRun.of(scene, CpuBackend.factory(Runtime.getRuntime().availableProcessors()));
            return new Checkup(
                    device.description(),
                    deviation,
                    SceneRun.of(scene, (cloth, obstacle) -> CudaBackend.start(device, cloth, obstacle)),
                    SceneRun.of(scene, CpuBackend.factory(Runtime.getRuntime().availableProcessors())));
        }
    }

    /** Keeps the timing for {@link BackendChoice#AUTO}, and returns from how many triangles that now takes the GPU. */
    public int remember() throws IOException {
        Crossover crossover = new Crossover(Home.folder());
        crossover.record(
                device, onGpu.cloth().triangleCount(), onGpu.seconds() < onCpu.seconds() && onGpu.intersections() == 0);
        return crossover.triangles();
    }
}
