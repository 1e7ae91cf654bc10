package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.TriangleMesh;

/** Two sheets pressed together between a floor and a ceiling, tied, stretched, squeezed, sticking and sliding. */
class AssemblyTest {
    private static final double PROBE = 1e-9;

    private CpuBackend backend;
    private Assembly assembly;
    private double[] x;
    private int size;

    @BeforeEach
    void setUp() {
        Cloth cloth = Fixtures.stack(0.06, 3, 0.002, 0.0035);
        backend = new CpuBackend(cloth, new Obstacle(null, DistanceField.of(ceiling(0.0055)), 0), 2);
        Vector3d slant = new Vector3d(1, 2, 2).normalize();
        backend.setTies(List.of(
                Tie.pin(0, new Vector3d(0.1, 0, 0), 5),
                Tie.thread(3, 28, new Vector3d(), 7),
                Tie.cord(1, 30, 0.01, 6),
                Tie.cord(2, 29, 1, 6),
                Tie.plane(9, new Vector3d(1, 1, 1), slant, 3),
                Tie.plane(10, new Vector3d(-1, -1, -1), slant, 3)));
        Random random = new Random(3);
        size = cloth.mesh().positions().length;
        backend.setState(
                cloth.mesh().positions(), random.doubles(size, -0.1, 0.1).toArray());
        backend.setLoads(random.doubles(size, -0.01, 0.01).toArray());
        backend.begin(StepSettings.of(0.02).withDrag(2).withHysteresis(5).withWind(new Vector3d(1, 2, 3)));
        assembly = backend.assembly;
        x = backend.state.start.clone();
        for (int i = 0; i < size; i++) {
            x[i] += (i < size / 4 || i > 3 * size / 4 ? 2e-6 : i % 3 == 1 ? 5e-4 : 2e-3) * random.nextGaussian();
        }
    }

    private static TriangleMesh ceiling(double y) {
        double[] corners = new double[24];
        for (int i = 0; i < 8; i++) {
            corners[3 * i] = (i & 1) == 0 ? -0.1 : 0.1;
            corners[3 * i + 1] = (i & 2) == 0 ? y : y + 0.1;
            corners[3 * i + 2] = (i & 4) == 0 ? -0.1 : 0.1;
        }
        return new TriangleMesh(corners, new int[] {
            0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6
        });
    }

    @AfterEach
    void tearDown() {
        backend.close();
    }

    private BiFunction<double[], Detail, Double> term(String name) {
        return (at, detail) -> Isolated.evaluate(assembly, name, at, detail);
    }

    private double[] shifted(int i, double by) {
        double[] moved = x.clone();
        moved[i] += by;
        return moved;
    }

    private double[] gradient(BiFunction<double[], Detail, Double> term, double[] at, Detail detail) {
        assertTrue(Double.isFinite(term.apply(at, detail)));
        assembly.gather();
        return assembly.gradient.clone();
    }

    private double[][] matrix() {
        double[][] dense = new double[size][size];
        for (int column = 0; column < size; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            dense[column] = Isolated.product(assembly.matrix, unit);
        }
        return dense;
    }

    private static void assertClose(double[] expected, double[] actual, double scale) {
        assertTrue(scale > 0, "the term is idle");
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], 2e-5 * scale, "entry " + i);
        }
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"membrane", "bending", "contacts", "ties", "vertices", "all"})
    void forcesAreTheEnergysSlope(String name) {
        BiFunction<double[], Detail, Double> term = term(name);
        double[] slope = new double[size];
        Arrays.setAll(
                slope,
                i -> (term.apply(shifted(i, PROBE), Detail.ENERGY) - term.apply(shifted(i, -PROBE), Detail.ENERGY))
                        / (2 * PROBE));
        assertClose(slope, gradient(term, x, Detail.SOLVER), largest(slope));
    }

    /** With "all", this holds the whole sparse matrix against a dense one made without it. */
    @ParameterizedTest
    @ValueSource(strings = {"membrane", "bending", "contacts", "ties", "vertices", "all"})
    void theMatrixIsTheForcesSlope(String name) {
        BiFunction<double[], Detail, Double> term = term(name);
        double[][] dense = new double[size][size];
        for (int column = 0; column < size; column++) {
            double[] ahead = gradient(term, shifted(column, PROBE), Detail.EXACT);
            double[] behind = gradient(term, shifted(column, -PROBE), Detail.EXACT);
            Arrays.setAll(dense[column], row -> (ahead[row] - behind[row]) / (2 * PROBE));
        }
        gradient(term, x, Detail.EXACT);
        double[][] sparse = matrix();
        double scale =
                Arrays.stream(dense).mapToDouble(AssemblyTest::largest).max().orElseThrow();
        for (int column = 0; column < size; column++) {
            assertClose(dense[column], sparse[column], scale);
        }
    }

    @Test
    void theSolversMatrixIsSymmetricPositiveDefiniteAndNeverSofterThanTheTruth() {
        gradient(term("all"), x, Detail.EXACT);
        double[][] excess = matrix();
        gradient(term("all"), x, Detail.SOLVER);
        double[][] used = matrix();
        // The matrix is in single precision.
        double rounding = 4
                * Math.ulp((float) Arrays.stream(used)
                        .mapToDouble(AssemblyTest::largest)
                        .max()
                        .orElseThrow());
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                assertEquals(used[i][j], used[j][i], rounding);
                excess[i][j] = used[i][j] - excess[i][j] + (i == j ? rounding : 0);
            }
        }
        assertPositiveDefinite(used);
        assertPositiveDefinite(excess);
    }

    private static void assertPositiveDefinite(double[][] a) {
        for (int k = 0; k < a.length; k++) {
            assertTrue(a[k][k] > 0, "pivot " + k + " is " + a[k][k]);
            for (int i = k + 1; i < a.length; i++) {
                for (int j = k + 1; j < a.length; j++) {
                    a[i][j] -= a[i][k] * a[k][j] / a[k][k];
                }
            }
        }
    }

    @Test
    void conjugateGradientsSolveTheSystem() {
        double[] gradient = gradient(term("all"), x, Detail.SOLVER);
        double[] change = new double[size];

        backend.integrator.solver.prepareCoarse(x);
        backend.integrator.solver.solve(gradient, change, 1e-20, 1000);
        double[] product = Isolated.product(assembly.matrix, change);
        assertClose(Arrays.stream(gradient).map(g -> -g).toArray(), product, largest(gradient));
    }
}
