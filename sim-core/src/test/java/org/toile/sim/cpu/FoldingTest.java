package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.sim.Cloth;
import org.toile.sim.Crease;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Shapes;

/** One crease between two unlike triangles, turned askew in space. */
class FoldingTest {
    private static final double PROBE = 1e-7;
    private static final int SIZE = 12;

    /** The crease runs from vertex 0 to 1, and the cloth's counter-clockwise face is up. */
    private static Cloth hinge(double degrees, double restDegrees) {
        double half = Math.toRadians(degrees) / 2;
        Cloth plain = Shapes.cloth(
                new double[] {0, 0, 0.02, 0, 0.005, 0.015, 0.017, -0.009},
                new int[] {0, 1, 2, 1, 0, 3},
                Fixtures.WOVEN,
                (u, v) -> new Vector3d(u, v * Math.cos(half), Math.abs(v) * Math.sin(half))
                        .rotateX(0.4)
                        .rotateY(1.1));
        List<Crease> creases = List.of(new Crease(1, 0, Math.toRadians(restDegrees), 2));
        return new Cloth(plain.mesh(), plain.rest(), plain.materials(), creases, new double[0]);
    }

    private static double[] shifted(double[] x, int i, double by) {
        double[] moved = x.clone();
        moved[i] += by;
        return moved;
    }

    private static double[] gradient(CpuBackend backend, double[] x) {
        Isolated.evaluate(backend.assembly, "folding", x, Detail.SOLVER);
        backend.assembly.gather();
        return backend.assembly.gradient.clone();
    }

    private static CpuBackend start(Cloth cloth) {
        CpuBackend backend = new CpuBackend(cloth, Obstacle.NONE, 1);
        backend.begin(StepSettings.of(0.1).withSelfCollision(false));
        return backend;
    }

    private static double energy(CpuBackend backend, double[] x) {
        return backend.assembly.folding.evaluate(x, 0, 1, Detail.ENERGY);
    }

    @ParameterizedTest
    @CsvSource({"0, 170", "100, -60", "-150, -175", "176, 30", "-179, 175"})
    void theForceIsTheEnergysSlope(double degrees, double rest) {
        try (CpuBackend backend = start(hinge(degrees, rest))) {
            double[] x = backend.state.start, slope = new double[SIZE];
            Arrays.setAll(
                    slope,
                    i -> (energy(backend, shifted(x, i, PROBE)) - energy(backend, shifted(x, i, -PROBE)))
                            / (2 * PROBE));
            double largest = Arrays.stream(slope).map(Math::abs).max().orElseThrow();
            assertTrue(largest > 1e-4);
            assertArrayEquals(slope, gradient(backend, x), 1e-6 * largest);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45, -90, 175})
    void atTheRestAngleTheMatrixIsTheForcesSlope(double degrees) {
        try (CpuBackend backend = start(hinge(degrees, degrees))) {
            double[] x = backend.state.start;
            assertEquals(0, energy(backend, x), 1e-20);
            for (int column = 0; column < SIZE; column++) {
                double[] ahead = gradient(backend, shifted(x, column, PROBE));
                double[] behind = gradient(backend, shifted(x, column, -PROBE));
                double[] slope = new double[SIZE], unit = new double[SIZE];
                Arrays.setAll(slope, row -> (ahead[row] - behind[row]) / (2 * PROBE));
                unit[column] = 1;
                gradient(backend, x);
                double[] product = Isolated.product(backend.assembly.matrix, unit);
                assertArrayEquals(slope, product, 1e-6);
                assertTrue(product[column] > 1e-5);
            }
        }
    }

    @Test
    void aCreaseHasASideButDoesNotMindBeingPressedPastShut() {
        double[] energies = new double[3], angles = {165, -165, -5};
        for (int i = 0; i < angles.length; i++) {
            try (CpuBackend backend = start(hinge(angles[i], 175))) {
                energies[i] = energy(backend, backend.state.start);
            }
        }
        assertEquals(4, energies[1] / energies[0], 1e-6);
        assertEquals(18 * 18, energies[2] / energies[0], 1e-6);
    }
}
