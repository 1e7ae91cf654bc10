package org.toile.kernels.cuda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.kernels.Piles;
import org.toile.kernels.Stages;
import org.toile.kernels.StandIn;
import org.toile.kernels.driver.WithDevice;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.cpu.Constants;
import org.toile.sim.cpu.CpuStages;
import org.toile.sim.model.ClothModel;

/** What holds for the GPU alone. */
class CudaBackendTest extends WithDevice {
    private static final StepSettings STEP = StepSettings.of(0.02);

    private double[] crushed() {
        Cloth cloth = Piles.sheets(0.2, 5, 0.074, 0.077, 0.08);
        try (Backend backend = CudaBackend.start(device, cloth, Piles.BARE_BALL)) {
            assertTrue(Piles.crush(backend, cloth, 1).impacts()
                            + Piles.crush(backend, cloth, 2).impacts()
                    > 0);
            return backend.positions();
        }
    }

    private double[] zoned() {
        Stages stages = new CudaStages(device, Piles.CRAMPED, Piles.BARE_BALL);
        stages.begin(STEP);
        stages.aim(Piles.noise(Piles.CRAMPED, 0.1, 5));
        assertTrue(stages.resolve() > 0);
        double[] motion = stages.motion();
        stages.backend().close();
        return motion;
    }

    @Test
    void anyOrderOfThreadsGivesTheSameBits() {
        double[] inOrder = Stages.join(crushed(), zoned());
        for (int seed = 1; seed <= 2; seed++) {
            StandIn.control("shuffle=" + seed);
            assertArrayEquals(inOrder, Stages.join(crushed(), zoned()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void aStepCopiesOnlyAFewScalars(int cells) {
        Cloth cloth = Piles.sheets(0.16, cells, 0.073, 0.075);
        try (Backend backend = CudaBackend.start(device, cloth, Piles.BODY)) {
            backend.step(STEP);
            for (int step = 0; step < 4; step++) {
                List.of("uploads=0", "downloads=0", "downloadedBytes=0").forEach(StandIn::control);
                StepResult result = backend.step(STEP);
                assertTrue(result.contacts() > 0);
                assertEquals(0, StandIn.control("uploads"));
                assertAtMost(result.impacts() == 0 ? 16 : 40, "downloads");
                assertAtMost(1024, "downloadedBytes");
            }
        }
    }

    @Test
    void aSolveIsNotPolledAtEveryIteration() {
        Cloth cloth = Piles.sheets(0.3, 16, 0);
        Stages stages = new CudaStages(device, cloth, Obstacle.NONE);
        stages.begin(StepSettings.of(0.1));
        stages.aim(Piles.noise(cloth, 0.001, 1));
        stages.assemble();
        StandIn.control("downloads=0");
        int iterations = stages.solve(0, 60).iterations();
        // One more brings the solution to this test.
        assertAtMost(6 + 1, "downloads");
        assertEquals(60, iterations);
        stages.backend().close();
    }

    @Test
    void aClothWithMorePatchesThanTheCoarseLevelTakesIsSolved() {
        Cloth cloth = Piles.sheets(0.8, 80, 0);
        assertTrue(new ClothModel(cloth).patchStart.length - 1 > CoarseSpace.MOST_PATCHES);
        List<Stages.Solution> solutions = new ArrayList<>();
        for (Stages stages :
                List.of(new CpuStages(cloth, Obstacle.NONE), new CudaStages(device, cloth, Obstacle.NONE))) {
            stages.begin(STEP.withSelfCollision(false));
            stages.aim(Piles.noise(cloth, 1e-4, 1));
            stages.assemble();
            solutions.add(stages.solve(1e-8, 300));
            stages.backend().close();
        }
        assertArrayEquals(solutions.get(0).change(), solutions.get(1).change(), 1e-6);
        assertTrue(solutions.get(1).iterations() < 2 * solutions.get(0).iterations(), solutions::toString);
    }

    private static void assertAtMost(int most, String dial) {
        int value = StandIn.control(dial);
        assertTrue(value > 0 && value <= most, value + " " + dial);
    }

    @Test
    void startingAgainLeavesNothingBehind() {
        Cloth cloth = Piles.sheets(0.1, 4, 0.073, 0.075);
        try (Backend backend = CudaBackend.start(device, cloth, Piles.BARE_BALL)) {
            Set<Integer> used = new HashSet<>();
            for (int round = 0; round < 3; round++) {
                backend.setState(cloth.mesh().positions(), Piles.noise(cloth, 0.01, 1));
                backend.step(STEP);
                used.add(StandIn.control("usedBytes"));
            }
            assertEquals(1, used.size(), used::toString);
        }
    }

    @Test
    void anotherThreadMayTakeOver() {
        try (Backend backend = CudaBackend.start(device, Piles.sheets(0.1, 2, 0), Obstacle.NONE)) {
            CompletableFuture.supplyAsync(() -> backend.step(STEP)).join();
            assertTrue(backend.positions()[1] < -0.003);
        }
    }

    @Test
    void everyConstantOfTheKernelsComesFromTheCpu() throws IOException {
        Set<String> declared = Files.readAllLines(StandIn.MODULE.resolve("src/main/cuda/constants.cuh")).stream()
                .filter(line -> line.startsWith("CONSTANT "))
                .map(line -> line.substring("CONSTANT ".length(), line.indexOf(';')))
                .collect(Collectors.toSet());
        assertEquals(Constants.byName().keySet(), declared);
    }
}
