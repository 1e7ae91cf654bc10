package org.toile.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3d;
import org.toile.kernels.cuda.CudaBackend;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Scenes;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** Plays one small scene on the GPU and on the CPU: two sheets that press on each other and slide on a ball. */
final class SelfTest {
    /** How far apart the two may end, m. The cloth moves thousands of times further. */
    private static final double TOLERANCE = 1e-7;

    private static final double RADIUS = 0.05;
    /** The back ends stop their linear solves at different points, and agree only as Newton's method converges. */
    private static final StepSettings SETTINGS = StepSettings.of(0.002).withIterations(20);

    private SelfTest() {}

    static Device openTestedDevice() {
        Device device = CudaBackend.openDevice();
        try {
            check(device);
            return device;
        } catch (RuntimeException e) {
            try (device) {
                throw e;
            }
        }
    }

    /** Returns how far apart the two ended, m, or throws if that is too far. */
    static double check(Device device) {
        double[] onGpu = play((cloth, obstacle) -> CudaBackend.start(device, cloth, obstacle));
        double[] onCpu = play(CpuBackend.factory(1));
        double furthest = 0;
        for (int vertex = 0; vertex < onCpu.length / 3; vertex++) {
            furthest = Math.max(furthest, Scalars.distance(onGpu, vertex, onCpu, vertex));
        }
        if (!(furthest <= TOLERANCE)) {
            throw new DeviceException(String.format(
                    Locale.ROOT, "the GPU fails the self-test: it ends %.2g mm from the CPU", 1000 * furthest));
        }
        return furthest;
    }

    private static double[] play(Backend.Factory factory) {
        TriangleMesh ball = Shapes.sphere(RADIUS, 8);
        Cloth cloth = Shapes.join(List.of(sheet(0.001, 0.2), sheet(0.0026, 0.9)));
        double[] start = cloth.mesh().positions();
        double[] velocities = new double[start.length];
        Arrays.setAll(velocities, i -> i % 3 == 1 ? -0.02 : i < start.length / 2 ? 0.2 : -0.2);
        try (Backend backend = factory.start(cloth, new Obstacle(new IndexedMesh(ball), DistanceField.of(ball), -1))) {
            backend.setState(start, velocities);
            backend.setTies(List.of(Tie.pin(0, Vertices.get(start, 0), 1)));
            backend.step(SETTINGS);
            return backend.positions();
        }
    }

    /**
     * A level sheet above the ball. It is stretched, since cloth that buckles may do so either way, and off centre, so
     * that rounding cannot decide which pairs are contacts.
     */
    private static Cloth sheet(double height, double turn) {
        return Shapes.sheet(
                0.06,
                0.06,
                5,
                5,
                Scenes.JERSEY,
                (u, v) -> new Vector3d(u - 0.03, 0, v - 0.03)
                        .mul(1.05)
                        .rotateY(turn)
                        .add(0.0031 * turn, RADIUS + height, 0.0017));
    }
}
