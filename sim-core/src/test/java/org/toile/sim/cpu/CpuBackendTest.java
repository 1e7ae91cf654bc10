package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

class CpuBackendTest {
    private static final TriangleMesh BALL = Shapes.sphere(0.08, 12);
    private static final Obstacle OBSTACLE = new Obstacle(new IndexedMesh(BALL), null, -0.1);
    private static final Cloth SHEETS = Fixtures.stack(0.4, 20, 0.09, 0.1);

    private static double[] drop(int threads) {
        try (Backend backend = new CpuBackend(SHEETS, OBSTACLE, threads)) {
            for (int step = 0; step < 25; step++) {
                backend.step(StepSettings.of(0.02));
            }
            return backend.positions();
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        double[] alone = drop(1);
        assertArrayEquals(alone, drop(2));
        assertArrayEquals(alone, drop(5));
    }

    @Test
    void clothLandsOnTheBallAndTheFloor() {
        double[] x = drop(2);
        double[] heights = IntStream.range(0, x.length / 3)
                .mapToDouble(v -> x[3 * v + 1])
                .sorted()
                .toArray();
        assertEquals(-0.097, heights[0], 0.002);
        assertTrue(heights[heights.length - 1] > 0.083);
        assertEquals(0, Fixtures.crossings(SHEETS, x, List.of(BALL)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noStepEndsCrossedHoweverViolent(int seed) {
        Cloth cloth = Fixtures.stack(0.2, 8, 0.084, 0.087, 0.09);
        Random random = new Random(seed);
        int impacts = 0;
        int zoned = 0;
        try (Backend backend = new CpuBackend(cloth, OBSTACLE, 2)) {
            for (int step = 0; step < 20; step++) {
                double[] x = backend.positions();
                // Everything is shaken, and sucked towards a point inside the ball.
                Arrays.setAll(x, i -> 10 * random.nextGaussian() - 6000 * (x[i] - (i % 3 == 1 ? 0.07 : 0)));
                backend.setLoads(x);
                StepResult result = backend.step(StepSettings.of(0.02));
                impacts += result.impacts();
                zoned += result.zoneVertices();
                assertEquals(0, Fixtures.crossings(cloth, backend.positions(), List.of(BALL)), "step " + step);
            }
        }
        assertTrue(impacts > 100 && zoned > 0, impacts + " impacts, " + zoned + " vertices in zones");
    }

    @Test
    void aMovingObstacleCarriesTheClothAlong() {
        Cloth cloth = Fixtures.stack(0.2, 8, 0.085);
        double[] ball = BALL.positions().clone();
        try (Backend backend = new CpuBackend(cloth, OBSTACLE, 2)) {
            for (int step = 0; step < 15; step++) {
                Arrays.setAll(ball, i -> ball[i] + (i % 3 == 1 ? 0.01 : 0));
                backend.moveObstacle(ball);
                backend.step(StepSettings.of(0.02));
                assertEquals(
                        0,
                        Fixtures.crossings(
                                cloth, backend.positions(), List.of(new TriangleMesh(ball, BALL.triangles()))));
            }
            assertEquals(0.08 + 0.15, backend.positions()[3 * 40 + 1], 0.02);
        }
    }
}
