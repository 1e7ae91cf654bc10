package org.toile.sim.springs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;

class SpringBackendTest {
    private static final StepSettings FRAME = StepSettings.of(1.0 / 60), SETTLING = StepSettings.of(0.1);
    private static final Material EVEN = new Material(0.2, 3e-4, 100, 100, 100, 2e-5, 2e-5, 0.5);
    private static final TriangleMesh BALL = Shapes.sphere(0.07, 12);

    private static Backend start(Cloth cloth, Obstacle obstacle, Solver.Integration integration, int threads) {
        return new SpringBackend(
                cloth, obstacle, new Solver.Springs(integration, Solver.BodyCollisions.MAPS), threads, Engine.CPU);
    }

    private static StepResult run(Backend backend, StepSettings settings, int steps) {
        return IntStream.range(0, steps)
                .mapToObj(step -> backend.step(settings))
                .reduce(StepResult::then)
                .orElseThrow();
    }

    private static double mean(double[] vectors, int axis) {
        return IntStream.range(0, vectors.length / 3)
                .mapToDouble(v -> vectors[3 * v + axis])
                .average()
                .orElseThrow();
    }

    private static List<Tie> pins(Cloth cloth, IntPredicate held) {
        return IntStream.range(0, cloth.mesh().vertexCount())
                .filter(held)
                .mapToObj(v -> Tie.pin(v, Vertices.get(cloth.mesh().positions(), v), 1e6))
                .toList();
    }

    @Test
    void aSpringIsAsStiffAsTheFabricInItsDirection() {
        Cloth square = Shapes.sheet(1, 1, 1, 1, Fixtures.WOVEN, (u, v) -> new Vector3d(u, v, 0));
        double[] stiffness = Arrays.stream(new EdgeSprings(new ClothModel(square)).taut)
                .sorted()
                .toArray();
        // The diagonal has twice the area and twice the squared length of a side.
        assertArrayEquals(new double[] {60 / 2.0, 600 / 2.0, 600 / 2.0, 1000 / 2.0, 1000 / 2.0}, stiffness, 1e-9);
    }

    /** A strip of 10 cm by 2 cm, under a tension in N/m. The limit for this fabric is 20%; without it, the second would reach 80%. */
    @ParameterizedTest
    @CsvSource({"2, 0.02, 0.008", "80, 0.3, 0.1"})
    void aStripStretchesAsTheFabricDoesUpToItsLimit(double tension, double strain, double tolerance) {
        Cloth strip = Shapes.sheet(0.1, 0.02, 10, 2, EVEN, (u, v) -> new Vector3d(u, v, 0));
        try (Backend backend = start(strip, Obstacle.NONE, Solver.Integration.VERLET, 1)) {
            backend.setTies(pins(strip, v -> v % 11 == 0));
            double[] loads = new double[3 * 33];
            List.of(10, 21, 21, 32).forEach(v -> loads[3 * v] += tension * 0.02 / 4);
            backend.setLoads(loads);
            run(backend, SETTLING.withGravity(0), 30);
            assertEquals(strain, backend.positions()[3 * 21] / 0.1 - 1, tolerance);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCantileverDroopsAsWithTheImplicitSolver(Solver.Integration integration) {
        Cloth strip = Shapes.sheet(0.03, 0.01, 6, 2, EVEN, (u, v) -> new Vector3d(u, 0, v));
        double[] tips = new double[2];
        for (int i = 0; i < 2; i++) {
            try (Backend backend =
                    i == 0 ? new CpuBackend(strip, Obstacle.NONE, 1) : start(strip, Obstacle.NONE, integration, 1)) {
                backend.setTies(pins(strip, v -> v % 7 < 2));
                assertEquals(0, run(backend, SETTLING, 25).residual(), 0.01);
                tips[i] = backend.positions()[3 * 13 + 1];
            }
        }
        assertTrue(tips[0] < -0.002);
        assertEquals(tips[0], tips[1], -0.1 * tips[0]);
    }

    @ParameterizedTest
    @CsvSource({"VERLET, 0.98, 1", "RK4, 0.98, 1", "KANG, 0.1, 0.6"})
    void clothFallsFreelyButForKang(Solver.Integration integration, double leastShare, double mostShare) {
        try (Backend backend = start(Fixtures.stack(0.2, 5, 0), Obstacle.NONE, integration, 1)) {
            run(backend, FRAME, 6);
            double share = -mean(backend.velocities(), 1) / (0.1 * StepSettings.GRAVITY);
            assertTrue(share > leastShare && share <= mostShare, "falls at " + share + " of gravity");
        }
    }

    @Test
    void frictionStopsASlideWhereCoulombSays() {
        Cloth cloth = Fixtures.stack(0.1, 3, 0);
        try (Backend backend =
                start(cloth, new Obstacle(null, null, -Impulses.CLEARANCE), Solver.Integration.VERLET, 1)) {
            double[] v = new double[cloth.mesh().positions().length];
            Arrays.setAll(v, i -> i % 3 == 0 ? 0.5 : 0);
            backend.setState(backend.positions(), v);
            run(backend, FRAME, 12);
            double expected = 0.5 * 0.5 / (2 * Fixtures.WOVEN.friction() * StepSettings.GRAVITY);
            assertEquals(expected, mean(backend.positions(), 0), 0.04 * expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBallBearsTwoSheetsWithNoCrossing(Solver.Integration integration) {
        Cloth cloth = Fixtures.stack(0.12, 6, 0.075, 0.082);
        try (Backend backend = start(cloth, new Obstacle(new IndexedMesh(BALL), null, -1), integration, 1)) {
            for (int step = 0; step < 25; step++) {
                backend.step(SETTLING);
                assertEquals(0, Fixtures.crossings(cloth, backend.positions(), List.of(BALL)));
            }
            double weight = 2 * 0.12 * 0.12 * Fixtures.WOVEN.density() * StepSettings.GRAVITY;
            assertEquals(weight, cloth.mesh().vertexCount() * mean(backend.contactForces(), 1), 0.08 * weight);
            assertTrue(Arrays.stream(backend.pressure()).max().orElseThrow() > 1);
        }
    }

    @Test
    void aMovingBallCarriesClothAlikeOnAnyNumberOfThreads() {
        Cloth cloth = Fixtures.stack(0.25, 18, 0.074, 0.08);
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            try (Backend backend =
                    start(cloth, new Obstacle(new IndexedMesh(BALL), null, -1), Solver.Integration.VERLET, threads)) {
                double[] ball = BALL.positions().clone();
                for (int step = 0; step < 12; step++) {
                    Arrays.setAll(ball, i -> ball[i] + (i % 3 == 1 ? 0.005 : 0));
                    backend.moveObstacle(ball);
                    backend.step(FRAME);
                }
                results.add(backend.positions());
                assertEquals(
                        0,
                        Fixtures.crossings(
                                cloth, backend.positions(), List.of(new TriangleMesh(ball, BALL.triangles()))));
                assertTrue(backend.positions()[3 * 180 + 1] > 0.13);
            }
        }
        assertArrayEquals(results.get(0), results.get(1));
    }
}
