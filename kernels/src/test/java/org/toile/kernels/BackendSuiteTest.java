package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.kernels.cuda.CudaBackend;
import org.toile.kernels.driver.WithDevice;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** What every back end has to do. The GPU's threads are shuffled. */
@ParameterizedClass
@ValueSource(strings = {"cpu", "cuda"})
class BackendSuiteTest extends WithDevice {
    private static final StepSettings STEP = StepSettings.of(0.02);

    @Parameter
    String name;

    private Backend start(Cloth cloth, Obstacle obstacle) {
        StandIn.control("shuffle=7");
        Backend backend =
                name.equals("cpu") ? new CpuBackend(cloth, obstacle, 1) : CudaBackend.start(device, cloth, obstacle);
        assertEquals(name, backend.name());
        return backend;
    }

    private static void run(Backend backend, StepSettings settings, int steps) {
        for (int step = 0; step < steps; step++) {
            backend.step(settings);
        }
    }

    private static double mean(double[] vectors, int axis) {
        return IntStream.range(0, vectors.length / 3)
                .mapToDouble(vertex -> vectors[3 * vertex + axis])
                .average()
                .orElseThrow();
    }

    private static double[] uniform(Cloth cloth, double x, double y, double z) {
        double[] vectors = new double[cloth.mesh().positions().length];
        Arrays.setAll(vectors, i -> i % 3 == 0 ? x : i % 3 == 1 ? y : z);
        return vectors;
    }

    private static double[] ballMovedBy(double x, double y) {
        double[] ball = Piles.BALL.positions().clone();
        Arrays.setAll(ball, i -> ball[i] + (i % 3 == 0 ? x : i % 3 == 1 ? y : 0));
        return ball;
    }

    @Test
    void stateComesBackAsItWasSet() {
        Cloth cloth = Piles.sheets(0.2, 9, 0);
        try (Backend backend = start(cloth, Obstacle.NONE)) {
            assertArrayEquals(cloth.mesh().positions(), backend.positions());
            backend.setState(Piles.noise(cloth, 1, 1), Piles.noise(cloth, 1, 2));
            assertArrayEquals(Piles.noise(cloth, 1, 1), backend.positions());
            assertArrayEquals(Piles.noise(cloth, 1, 2), backend.velocities());
            assertThrows(IllegalArgumentException.class, () -> backend.setLoads(new double[3]));
            assertThrows(IllegalArgumentException.class, () -> backend.moveObstacle(new double[3]));
        }
    }

    @Test
    void clothFallsFreely() {
        try (Backend backend = start(Piles.sheets(0.2, 5, 0), Obstacle.NONE)) {
            run(backend, STEP, 5);
            assertEquals(-5 * 0.02 * StepSettings.GRAVITY, mean(backend.velocities(), 1), 0.005);
            assertEquals(5, backend.seconds().size());
        }
    }

    @Test
    void aLoneTriangleNeedsNoHinge() {
        Cloth cloth = Shapes.cloth(
                new double[] {0, 0, 0.1, 0, 0, 0.1}, new int[] {0, 1, 2}, Piles.TWILL, (u, v) -> new Vector3d(u, 0, v));
        try (Backend backend = start(cloth, Obstacle.NONE)) {
            backend.step(STEP);
            assertEquals(-0.02 * StepSettings.GRAVITY, mean(backend.velocities(), 1), 1e-4);
        }
    }

    @Test
    void frictionStopsASlideWhereCoulombSays() {
        Cloth cloth = Piles.sheets(0.1, 3, 0.003);
        try (Backend backend = start(cloth, new Obstacle(null, null, 0))) {
            run(backend, STEP, 10);
            backend.setState(backend.positions(), uniform(cloth, 0.5, 0, 0));
            run(backend, StepSettings.of(0.002), 55);
            double expected = 0.5 * 0.5 / (2 * Piles.TWILL.friction() * StepSettings.GRAVITY);
            assertEquals(expected, mean(backend.positions(), 0), 0.08 * expected);
        }
    }

    /** Pushed sideways, so that friction has a part. The body has a field and a floor, the bare ball triangles alone. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void contactForcesBearTheWeightAndTheLoads(boolean field) {
        Cloth cloth = Piles.sheets(field ? 0.16 : 0.06, 6, 0.075);
        double weight = (field ? 0.16 * 0.16 : 0.06 * 0.06) * Piles.TWILL.density() * StepSettings.GRAVITY;
        int count = cloth.mesh().vertexCount();
        try (Backend backend = start(cloth, field ? Piles.BODY : Piles.BARE_BALL)) {
            run(backend, STEP.withDrag(20), 15);
            backend.setLoads(uniform(cloth, 0.1 * weight / count, 0, 0));
            run(backend, STEP.withDrag(20).withIterations(4), 40);
            double[] forces = backend.contactForces();
            assertEquals(-0.1 * weight, count * mean(forces, 0), 0.01 * weight);
            assertEquals(weight, count * mean(forces, 1), 0.01 * weight);
        }
    }

    @Test
    void layersComeToLieOnABodyInTheirOrder() {
        Cloth cloth = Piles.sheets(0.16, 7, 0.075, 0.08);
        try (Backend backend = start(cloth, Piles.BODY)) {
            run(backend, STEP.withDrag(5), 25);
            double[] x = backend.positions();
            double lower = mean(Arrays.copyOf(x, x.length / 2), 1);
            assertTrue(lower > 0.048 && lower < 0.07 && mean(x, 1) > lower, "the lower layer is at " + lower);
            assertTrue(backend.step(STEP).contacts() > 50);
            assertTrue(Arrays.stream(backend.pressure()).max().orElseThrow() > 1);
            assertEquals(0, Piles.crossings(cloth, x, Piles.BALL));
        }
    }

    @Test
    void aPinBearsTheWeightAndWindBlowsTheClothAside() {
        Cloth cloth = Piles.sheets(0.05, 3, 0);
        Vector3d point = Vertices.get(cloth.mesh().positions(), 0);
        StepSettings calm = StepSettings.of(0.1).withDrag(3).withSelfCollision(false);
        try (Backend backend = start(cloth, Obstacle.NONE)) {
            backend.setTies(List.of(Tie.pin(0, point, 2)));
            run(backend, calm, 30);
            double weight = Piles.TWILL.density() * 0.05 * 0.05 * StepSettings.GRAVITY;
            assertEquals(weight, 2 * (point.y - backend.positions()[1]), 0.02 * weight);
            run(backend, calm.withWind(new Vector3d(2, 0, 2)), 3);
            assertTrue(Vertices.get(backend.positions(), 0).sub(point).dot(1, 0, 1) > 1e-5);
        }
    }

    @Test
    void tangledClothIsLetThrough() {
        Cloth cloth = Piles.sheets(0.05, 2, 0.08);
        byte[] marks = new byte[cloth.mesh().vertexCount()];
        Arrays.fill(marks, Backend.IN_OBSTACLE);
        try (Backend backend = start(cloth, Piles.BARE_BALL)) {
            run(backend, STEP, 5);
            assertTrue(mean(backend.positions(), 1) > 0.06);
            backend.setTangled(marks);
            run(backend, STEP, 5);
            assertTrue(mean(backend.positions(), 1) < 0.04);
        }
    }

    @Test
    void violentLoadsMakeNothingCross() {
        Cloth cloth = Piles.sheets(0.2, 5, 0.074, 0.077, 0.08);
        List<StepResult> results = new ArrayList<>();
        try (Backend backend = start(cloth, Piles.BARE_BALL)) {
            while (results.size() < 8) {
                results.add(Piles.crush(backend, cloth, results.size()));
                assertEquals(0, Piles.crossings(cloth, backend.positions(), Piles.BALL), results::toString);
            }
        }
        assertTrue(results.stream().mapToInt(StepResult::impacts).sum() > 100, results::toString);
    }

    @Test
    void aFastObstaclePushesTheClothAheadOfIt() {
        Cloth cloth = Piles.sheets(0.16, 6, 0.074);
        try (Backend backend = start(cloth, Piles.BARE_BALL)) {
            for (int step = 1; step <= 6; step++) {
                TriangleMesh ball = new TriangleMesh(ballMovedBy(0.002 * step, 0.02 * step), Piles.BALL.triangles());
                backend.moveObstacle(ball.positions());
                backend.step(STEP);
                assertEquals(0, Piles.crossings(cloth, backend.positions(), ball));
            }
            assertTrue(mean(backend.positions(), 1) > 0.15);
        }
    }

    @Test
    void anObstacleThatCrushesTheClothGoesThroughItInAnImpactZone() {
        TriangleMesh upper = new TriangleMesh(ballMovedBy(0, 0.15), Piles.BALL.triangles());
        TriangleMesh jaws = TriangleMesh.join(List.of(Piles.BALL, upper));
        double[] closed = Stages.join(ballMovedBy(0, 0.02), ballMovedBy(0, 0.13));
        try (Backend backend = start(Piles.sheets(0.03, 2, 0.075), new Obstacle(new IndexedMesh(jaws), null, -1))) {
            backend.moveObstacle(closed);
            assertTrue(backend.step(STEP).zoneVertices() > 0);
            assertEquals(0.075, mean(backend.positions(), 1), 0.02);
        }
    }

    /** A rod hung by one end has the period 2 pi sqrt(2 L / 3 g). In its own plane a strip cannot bend. */
    @Test
    void aHangingStripSwingsWithThePeriodOfARod() {
        double length = 0.3, width = 0.06, tilt = 0.15, seconds = 1.0 / 60;
        Cloth strip = Shapes.sheet(
                length, width, 5, 2, Piles.TWILL, (u, v) -> new Vector3d(v - width / 2, -u, 0).rotateZ(tilt));
        List<Double> crossings = new ArrayList<>();
        try (Backend backend = start(strip, Obstacle.NONE)) {
            backend.setTies(List.of(Tie.pin(6, new Vector3d(), 1000)));
            double before = mean(backend.positions(), 0);
            for (int step = 1; step <= 80 && crossings.size() < 3; step++) {
                backend.step(StepSettings.of(seconds).withIterations(3).withSelfCollision(false));
                double now = mean(backend.positions(), 0);
                if (now * before < 0) {
                    crossings.add(seconds * (step - now / (now - before)));
                }
                before = now;
            }
        }
        double inertia = length * length / 3 + width * width / 12;
        double period = 2 * Math.PI * Math.sqrt(inertia / (StepSettings.GRAVITY * length / 2));
        assertEquals(period, crossings.get(2) - crossings.get(0), 0.05 * period);
    }

    /** Friction can give the patch an acceleration of up to its coefficient times g. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.6})
    void aPatchRidesAPlatformUpToTheFrictionLimit(double shareOfLimit) {
        double limit = Piles.TWILL.friction() * StepSettings.GRAVITY, seconds = 1.0 / 60;
        double[] corners = {-1, 0, -2, -1, 0, 2, 3, 0, 0};
        IndexedMesh platform = new IndexedMesh(new TriangleMesh(corners, new int[] {0, 1, 2}));
        try (Backend backend = start(Piles.sheets(0.06, 4, 0.003), new Obstacle(platform, null, -1))) {
            run(backend, STEP, 10);
            double gone = 0;
            for (int step = 1; step <= 15; step++) {
                gone += shareOfLimit * limit * step * seconds * seconds;
                double[] moved = corners.clone();
                for (int i = 0; i < moved.length; i += 3) {
                    moved[i] += gone;
                }
                backend.moveObstacle(moved);
                backend.step(StepSettings.of(seconds).withIterations(3));
            }
            // By now it goes further in a step than the cap on motion would let it by itself.
            double expected = gone * Math.min(1, 1 / shareOfLimit);
            assertEquals(expected, mean(backend.positions(), 0), 0.05 * expected);
        }
    }
}
