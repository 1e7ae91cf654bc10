package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.kernels.cuda.CudaStages;
import org.toile.kernels.driver.WithDevice;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Crease;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuStages;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;

/**
 * Each stage on both back ends from the same state, with the GPU's threads in order (seed 0) and shuffled. The scene
 * has three layers pressed together and on a body, the floor, creases, every kind of tie, loads, wind and tangled vertices.
 */
@ParameterizedClass
@ValueSource(ints = {0, 1, 2})
class StagesTest extends WithDevice {
    /** Of the largest value, for results that differ only by rounding. */
    private static final double ROUNDING = 1e-9;

    private static final Cloth LAYERS = creased(Piles.caps(9, 0.0016, 0.003, 0.0042));
    private static final StepSettings SETTINGS = StepSettings.of(0.01)
            .withDrag(2)
            .withWind(new Vector3d(1, -2, 3))
            .withFirmness(0.7)
            .withHysteresis(3)
            .withGrip(3000);

    @Parameter
    int seed;

    private Stages cpu;
    private Stages gpu;

    /** The first side of every seventh triangle, at angles all round. */
    private static Cloth creased(Cloth plain) {
        int[] triangles = plain.mesh().triangles();
        List<Crease> creases = IntStream.range(0, triangles.length / 21)
                .mapToObj(i -> new Crease(triangles[21 * i], triangles[21 * i + 1], 3 * Math.sin(i), 5))
                .toList();
        return new Cloth(plain.mesh(), plain.rest(), plain.materials(), creases, new double[0]);
    }

    @BeforeEach
    void shuffle() {
        StandIn.control("shuffle=" + seed);
    }

    @AfterEach
    void close() {
        if (gpu != null) {
            both(stages -> stages.backend().close());
        }
    }

    private void start(Cloth cloth, Obstacle obstacle) {
        cpu = new CpuStages(cloth, obstacle);
        gpu = new CudaStages(device, cloth, obstacle);
    }

    private void both(Consumer<Stages> action) {
        action.accept(cpu);
        action.accept(gpu);
    }

    private void beginLayers(double most) {
        start(LAYERS, Piles.BODY);
        double[] x = LAYERS.mesh().positions();
        Vector3d up = new Vector3d(1, 4, 8).div(9);
        byte[] marks = new byte[x.length / 3];
        Arrays.fill(marks, 130, 145, Backend.IN_CLOTH);
        Arrays.fill(marks, 230, 260, Backend.IN_CLOTH);
        Arrays.fill(marks, 40, 50, Backend.IN_OBSTACLE);
        both(stages -> {
            Backend backend = stages.backend();
            backend.setState(x, Piles.noise(LAYERS, 0.05, 1));
            backend.setLoads(Piles.noise(LAYERS, 0.002, 2));
            backend.setTangled(marks);
            backend.setTies(List.of(
                    Tie.pin(5, Vertices.get(x, 6), 4),
                    Tie.thread(7, 290, new Vector3d(0.01, 0, 0), 2),
                    new Tie(new int[] {1, 120, 55, 201}, new double[] {0.4, 0.6, -0.3, -0.7}, up, null, 0.1),
                    Tie.cord(8, 280, 0.01, 3),
                    Tie.cord(9, 281, 1, 3),
                    Tie.plane(111, new Vector3d(0, 0.2, 0), up, 1),
                    Tie.plane(112, new Vector3d(0, -0.2, 0), up, 1)));
            stages.begin(SETTINGS);
            stages.aim(Piles.noise(LAYERS, most, 3));
        });
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static void assertClose(double[] expected, double[] actual, double share) {
        assertTrue(largest(expected) > 0, "nothing to compare");
        assertArrayEquals(expected, actual, share * largest(expected));
    }

    private void assertSameTerms(Function<Stages, Map<List<Integer>, double[]>> terms, int least) {
        Map<List<Integer>, double[]> expected = terms.apply(cpu);
        Map<List<Integer>, double[]> actual = terms.apply(gpu);
        assertTrue(expected.size() >= least, "only " + expected.size());
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((pair, numbers) -> assertArrayEquals(numbers, actual.get(pair), 1e-7, pair::toString));
    }

    @Test
    void candidatesAreTheSameAfreshAndWhenAFewAreRenewed() {
        beginLayers(0.002);
        Set<List<Integer>> fresh = cpu.candidates();
        assertTrue(fresh.size() > 5000, "only " + fresh.size());
        assertEquals(fresh, gpu.candidates());

        double[] motion = cpu.motion();
        Arrays.fill(motion, 300, 330, 0.006);
        both(stages -> stages.aim(motion));
        assertNotEquals(fresh, cpu.candidates());
        assertEquals(cpu.candidates(), gpu.candidates());
    }

    @Test
    void candidatesFollowAMovingObstacle() {
        start(LAYERS, Piles.BARE_BALL);
        double[] raised = Piles.BALL.positions().clone();
        Arrays.setAll(raised, i -> raised[i] + (i % 3 == 1 ? 0.004 : 0.001));
        both(stages -> {
            stages.backend().moveObstacle(raised);
            stages.begin(SETTINGS.withSelfCollision(false));
            stages.aim(Piles.noise(LAYERS, 1e-4, 1));
        });
        assertEquals(cpu.candidates(), gpu.candidates());
        assertSameTerms(Stages::impacts, 50);
    }

    @Test
    void proximityFindsTheSameContacts() {
        beginLayers(1e-4);
        assertSameTerms(Stages::contacts, 1000);
    }

    @Test
    void thePatternIsTheSame() {
        beginLayers(1e-4);
        assertEquals(cpu.pattern(), gpu.pattern());
    }

    /** The least motion leaves every contact sticking; the greatest slides them and pushes some through. */
    @ParameterizedTest
    @ValueSource(doubles = {2e-7, 2e-4, 0.003})
    void energyGradientAndMatrixAgree(double motion) {
        beginLayers(motion);
        assertClose(new double[] {cpu.assemble()}, new double[] {gpu.assemble()}, ROUNDING);
        assertClose(cpu.gradient(), gpu.gradient(), ROUNDING);
        // The matrix is in single precision, and the CPU sums it so.
        assertClose(cpu.matrix(), gpu.matrix(), 4 * Math.ulp(1f));
        assertClose(cpu.backend().pressure(), gpu.backend().pressure(), ROUNDING);
        assertClose(cpu.backend().contactForces(), gpu.backend().contactForces(), ROUNDING);
    }

    @Test
    void tautEdgesAreLiftedAndLetDownAlike() {
        Cloth cloth = Piles.caps(4, 0.0015);
        start(cloth, Piles.BODY);
        for (double height : new double[] {0.0015, 0.003}) {
            double[] x = Piles.caps(4, height).mesh().positions();
            both(stages -> stages.backend().setState(x, new double[x.length]));
            double[] before = cpu.backend().pressure();
            both(stages -> stages.begin(SETTINGS));
            both(stages -> stages.begin(SETTINGS));
            assertFalse(Arrays.equals(before, cpu.backend().pressure()), "no lift changed at " + height);
            assertClose(cpu.backend().pressure(), gpu.backend().pressure(), ROUNDING);
        }
    }

    @Test
    void solvesAgree() {
        beginLayers(2e-4);
        both(Stages::assemble);
        assertClose(cpu.solve(1e-14, 900).change(), gpu.solve(1e-14, 900).change(), 1e-4);
    }

    @Test
    void thePreconditionerIsWellBeyondBlockJacobi() {
        Cloth cloth = Piles.sheets(0.3, 24, 0);
        start(cloth, Obstacle.NONE);
        both(stages -> {
            stages.backend()
                    .setTies(List.of(Tie.pin(0, Vertices.get(cloth.mesh().positions(), 0), 100)));
            stages.begin(StepSettings.of(0.1));
            stages.aim(Piles.noise(cloth, 1e-4, 1));
            stages.assemble();
        });
        int onCpu = cpu.solve(1e-6, 5000).iterations();
        int onGpu = gpu.solve(1e-6, 5000).iterations();
        ((CpuStages) cpu).useBlockJacobi();
        int baseline = cpu.solve(1e-6, 5000).iterations();
        String counts = onGpu + " iterations, " + onCpu + " on the CPU, " + baseline + " by block Jacobi";
        assertTrue(3 * onGpu < baseline && onGpu < 2 * onCpu, counts);
    }

    @Test
    void newtonsMethodEndsAtTheSamePlace() {
        Cloth cloth = Piles.sheets(0.1, 6, Piles.RADIUS + 0.002, Piles.RADIUS + 0.004);
        start(cloth, Piles.BODY);
        both(stages -> {
            stages.backend().setState(cloth.mesh().positions(), Piles.noise(cloth, 0.02, 1));
            stages.begin(StepSettings.of(0.004).withIterations(30));
        });
        double residual = cpu.advance();
        assertEquals(residual, gpu.advance(), 1e-3 * residual);
        assertClose(cpu.motion(), gpu.motion(), 1e-3);
    }

    @Test
    void continuousDetectionFindsTheSameImpacts() {
        beginLayers(0.002);
        assertSameTerms(Stages::impacts, 200);
    }

    @Test
    void impactZonesHaveTheSameMembersAndMotion() {
        beginLayers(0.001);
        double[] before = cpu.motion();
        int members = cpu.formZones();
        assertTrue(members > 50 && members < 280, members + " members");
        assertEquals(members, gpu.formZones());
        assertFalse(Arrays.equals(before, cpu.motion()));
        assertArrayEquals(cpu.motion(), gpu.motion(), 1e-10);
    }

    /** Starts a triangle on its tip above a sheet, and returns the cloth. The tip is vertex 0. */
    private Cloth startTip(double height) {
        Cloth tip = Shapes.cloth(
                new double[] {0, 0, 0.01, 0.02, -0.01, 0.02},
                new int[] {0, 1, 2},
                Piles.TWILL,
                (u, v) -> new Vector3d(0.04 + u, height + v, 0.004));
        Cloth cloth = Shapes.join(List.of(tip, Piles.sheets(0.1, 1, 0)));
        start(cloth, Obstacle.NONE);
        return cloth;
    }

    /** With no Newton iteration, the cloth coasts as far as it is let. */
    private void assertCoastsAlike(Cloth cloth, double[] velocities) {
        both(stages -> {
            stages.backend().setState(cloth.mesh().positions(), velocities);
            stages.begin(StepSettings.of(0.001).withIterations(0));
            stages.advance();
        });
        assertClose(cpu.motion(), gpu.motion(), ROUNDING);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.052, 0.074, 0.2})
    void coastingIsHeldBackAlikeByTheFloorTheFieldAndTheLimitOnMotion(double height) {
        Cloth cloth = Piles.sheets(0.04, 3, height);
        start(cloth, height < 0.06 ? new Obstacle(null, null, 0.048) : new Obstacle(null, Piles.BODY.field(), -1));
        double[] velocities = Piles.noise(cloth, 0.1, 1);
        Arrays.setAll(velocities, i -> velocities[i] - (i % 3 == 1 ? 20 : 0));
        assertCoastsAlike(cloth, velocities);
    }

    @Test
    void coastingIsHeldBackAlikeByALoneContact() {
        Cloth cloth = startTip(0.004);
        double[] velocities = new double[cloth.mesh().positions().length];
        velocities[1] = velocities[4] = velocities[7] = -5;
        assertCoastsAlike(cloth, velocities);
        assertEquals(1, cpu.contacts().size());
    }

    @Test
    void aLoneImpactIsProjectedAlike() {
        Cloth cloth = startTip(0.001);
        double[] motion = new double[cloth.mesh().positions().length];
        motion[3 * new ClothModel(cloth).solverVertex[0] + 1] = -0.0012;
        both(stages -> {
            stages.begin(SETTINGS);
            stages.aim(motion);
            assertFalse(stages.impacts().isEmpty());
            assertEquals(0, stages.resolve());
        });
        assertClose(cpu.motion(), gpu.motion(), 1e-6);
    }

    /** The CPU parts impacts one after another and the GPU all at once, so only the outcome can be the same. */
    @Test
    void crowdedImpactsAreResolvedWithMomentumKept() {
        Cloth cloth = Piles.sheets(0.1, 8, 0, 0.001, 0.002);
        ClothModel model = new ClothModel(cloth);
        double[] wanted = Piles.noise(cloth, 0.001, 4);
        start(cloth, Obstacle.NONE);
        both(stages -> {
            stages.begin(SETTINGS);
            stages.aim(wanted);
            assertTrue(stages.impacts().size() > 100);
            assertEquals(0, stages.resolve());
            assertEquals(Map.of(), stages.impacts());
            assertClose(momentum(model, wanted), momentum(model, stages.motion()), 1e-6);
        });
        double ratio = change(model, wanted, gpu.motion()) / change(model, wanted, cpu.motion());
        assertEquals(1, ratio, 0.3, "the GPU's change of motion against the CPU's");
    }

    @Test
    void hopelessImpactsEndInZones() {
        start(Piles.CRAMPED, Piles.BARE_BALL);
        both(stages -> {
            stages.begin(SETTINGS);
            stages.aim(Piles.noise(Piles.CRAMPED, 0.1, 5));
            assertTrue(stages.resolve() > 0);
            assertEquals(Map.of(), stages.impacts());
        });
    }

    private static double[] momentum(ClothModel model, double[] motion) {
        double[] sum = new double[3];
        for (int i = 0; i < motion.length; i++) {
            sum[i % 3] += model.mass[i / 3] * motion[i];
        }
        return sum;
    }

    private static double change(ClothModel model, double[] before, double[] after) {
        return IntStream.range(0, model.vertexCount)
                .mapToDouble(vertex -> model.mass[vertex] * Scalars.distance(before, vertex, after, vertex))
                .sum();
    }
}
