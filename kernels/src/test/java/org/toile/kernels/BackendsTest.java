package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.kernels.driver.DeviceException;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;

/** The choice of back end, and carrying on when the device fails. */
@ExtendWith(StandIn.class)
class BackendsTest {
    private static final Cloth CLOTH = Piles.sheets(0.1, 3, 0.074, 0.078);
    private static final Cloth LARGE = Piles.sheets(1, (int) Math.ceil(Math.sqrt(Crossover.UNTIMED / 2.0)), 0);
    private static final StepSettings STEP = StepSettings.of(0.002).withIterations(8);

    private final List<String> warnings = new ArrayList<>();

    private Backends open(BackendChoice choice) {
        return Backends.open(choice, 1, warnings::add);
    }

    private static String name(Backends backends) {
        try (Backend backend = backends.start(CLOTH, Obstacle.NONE)) {
            return backend.name();
        }
    }

    @ParameterizedTest
    @CsvSource({"AUTO, cpu", "CUDA, cuda", "CPU, cpu"})
    void aSmallClothGoesToASoundDeviceOnlyOnDemand(BackendChoice choice, String expected) {
        try (Backends backends = open(choice)) {
            assertEquals(expected, name(backends));
        }
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "devices=0, finds no device",
        "version=10020, driver is too old: it knows CUDA 10.2",
        "ptx=50, driver is too old",
        "capability=30, compute capability 3.0",
        "kilobytes=30, out of memory",
        "skew=1, fails the self-test",
        "fuse=1, while loading the kernels",
        "fuse=500, CUDA_ERROR_LAUNCH_FAILED"
    })
    void anUnusableDeviceIsPassedOverOrRefused(String setting, String reason) {
        StandIn.control(setting);
        for (int job = 0; job < 2; job++) {
            try (Backends backends = open(BackendChoice.AUTO);
                    Backend backend = backends.start(LARGE, Obstacle.NONE)) {
                assertEquals("cpu", backend.name());
            }
        }
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(reason), warnings::toString);
        String message = assertThrows(DeviceException.class, () -> open(BackendChoice.CUDA))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void aLargeClothGoesToTheGpuWhichIsOpenedAndTestedOnce() {
        try (Backends backends = open(BackendChoice.AUTO);
                Backend backend = backends.start(LARGE, Obstacle.NONE)) {
            assertEquals("cuda", backend.name());
        }
        StandIn.control("calls=0");
        open(BackendChoice.AUTO).close();
        open(BackendChoice.CUDA).close();
        assertEquals(0, StandIn.control("calls"));
    }

    @Test
    void theOldestDriverAndCardWillDo() {
        List.of("version=11000", "ptx=70", "capability=35").forEach(StandIn::control);
        try (Backends backends = open(BackendChoice.CUDA)) {
            assertEquals("cuda", name(backends));
        }
    }

    @Test
    void afterAKernelHasFaultedOnlyANewProcessHasTheGpu() {
        try (Backends backends = open(BackendChoice.CUDA)) {
            StandIn.control("fuse=300");
            play(backends);
        }
        assertTrue(warnings.get(0).contains("until Toile is started again"), warnings::toString);
        assertTrue(assertThrows(DeviceException.class, () -> open(BackendChoice.CUDA))
                .isSticky());
        StandIn.restart();
        open(BackendChoice.CUDA).close();
    }

    /** Makes every kind of call, and returns the final positions and velocities. */
    private static double[] play(Backends backends) {
        try (Backend backend = backends.start(CLOTH, Piles.BARE_BALL)) {
            backend.setState(CLOTH.mesh().positions(), Piles.noise(CLOTH, 0.05, 1));
            backend.setTies(List.of(Tie.pin(3, new Vector3d(0, 0.1, 0), 0.1)));
            backend.setTangled(new byte[CLOTH.mesh().vertexCount()]);
            double[] ball = Piles.BALL.positions().clone();
            for (int step = 0; step < 6; step++) {
                Arrays.setAll(ball, i -> ball[i] + (i % 3 == 1 ? 2e-4 : 0));
                backend.moveObstacle(ball);
                if (step % 2 == 0) {
                    backend.setLoads(Piles.noise(CLOTH, 0.003, step));
                }
                backend.step(STEP);
                if (step == 2) {
                    Arrays.fill(backend.positions(), Double.NaN);
                }
            }
            return backend.positions();
        }
    }

    @Test
    void aFailureAtAnyCallIsCarriedOnFrom() {
        double[] expected;
        int calls;
        try (Backends backends = open(BackendChoice.CUDA)) {
            StandIn.control("calls=0");
            expected = play(backends);
            calls = StandIn.control("calls");
        }
        List<String> names = new ArrayList<>();
        for (int tenth = 0; tenth <= 10; tenth++) {
            warnings.clear();
            StandIn.restart();
            try (Backends backends = open(BackendChoice.CUDA)) {
                StandIn.control("fuse=" + Math.max(1, calls * tenth / 10));
                assertArrayEquals(expected, play(backends), 2e-6, "failing after tenth " + tenth);
                names.add(name(backends));
            }
            assertEquals(1, warnings.size(), warnings::toString);
        }
        assertEquals(List.of("cpu", "cuda, then cpu"), names.stream().distinct().toList());
    }

    @Test
    void runningOutOfMemoryInMidRunIsCarriedOnFrom() {
        Cloth cloth = Piles.sheets(0.16, 6, 0.08, 0.1);
        try (Backends backends = open(BackendChoice.CUDA);
                Backend backend = backends.start(cloth, Piles.BARE_BALL)) {
            backend.step(StepSettings.of(0.01));
            StandIn.control("kilobytes=" + StandIn.control("usedBytes") / 1024);
            for (int step = 0; step < 10; step++) {
                backend.step(StepSettings.of(0.02));
            }
            assertEquals("cuda, then cpu", backend.name());
            assertEquals(0, StandIn.control("usedBytes"));
            // Memory may be free again by the next job.
            open(BackendChoice.CUDA).close();
            assertEquals(0, Piles.crossings(cloth, backend.positions(), Piles.BALL));
            assertTrue(warnings.size() == 1 && warnings.get(0).contains("out of memory"), warnings::toString);
        }
    }

    @Test
    void theStateIsSavedOnlyNowAndThen() {
        Cloth cloth = Piles.sheets(0.3, 10, 0);
        StepSettings settings = StepSettings.of(0.001).withSelfCollision(false).withIterations(1);
        int stateBytes = 2 * Double.BYTES * cloth.mesh().positions().length;
        try (Backends backends = open(BackendChoice.CUDA);
                Backend backend = backends.start(cloth, Obstacle.NONE)) {
            List<Integer> saving = new ArrayList<>();
            for (int step = 0; step < 70; step++) {
                StandIn.control("downloadedBytes=0");
                backend.step(settings);
                if (StandIn.control("downloadedBytes") >= stateBytes) {
                    saving.add(step);
                }
            }
            assertEquals(List.of(32, 64), saving);
        }
    }
}
