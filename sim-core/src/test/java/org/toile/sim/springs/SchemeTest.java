package org.toile.sim.springs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.sim.Solver;
import org.toile.sim.geometry.Loop;

/** Two unit masses on a spring of unit length, which swing at 2 radians a second. */
class SchemeTest {
    private static final double AMPLITUDE = 0.1, FREQUENCY = 2;

    /** The spring's stretch after so many substeps. */
    private static double stretch(Solver.Integration integration, int substeps, double h) {
        double[] mass = {1, 1}, x = {0, 0, 0, 1 + AMPLITUDE, 0, 0}, v = new double[6];
        Links spring = Links.of(new int[] {0, 1}, new double[] {1, 2, 2}, 3, 2),
                none = Links.of(new int[0], new double[0], 1, 2);
        Scheme scheme = Scheme.of(new SpringModel(mass, spring, none, integration, h), Loop.SERIAL);
        // Two beats, so that the velocities handed from one to the next count too.
        Beat beat = new Beat(substeps / 2, h, 0, 0, 1, 0, 0, 0, mass, new double[6]);
        for (int substep = 0; substep < substeps; substep++) {
            scheme.propose(beat, substep % beat.substeps(), x, v);
            Arrays.setAll(x, i -> x[i] + h * scheme.mean[i]);
            Arrays.setAll(v, i -> scheme.mean[i] + scheme.lead[i]);
            if ((substep + 1) % beat.substeps() == 0) {
                scheme.finish(beat, x, v);
            }
        }
        return x[3] - x[0] - 1;
    }

    @ParameterizedTest
    @CsvSource({"VERLET, 2", "RK4, 4", "KANG, 1"})
    void theErrorFallsByTheOrder(Solver.Integration integration, double order) {
        double exact = AMPLITUDE * Math.cos(FREQUENCY);
        double coarse = stretch(integration, 100, 0.01) - exact, fine = stretch(integration, 200, 0.005) - exact;
        assertEquals(order, Math.log(coarse / fine) / Math.log(2), 0.05);
    }

    @Test
    void kangIsStableWhereTheOthersAreNot() {
        double h = 4 / FREQUENCY;
        assertTrue(Math.abs(stretch(Solver.Integration.VERLET, 20, h)) > 1e6);
        assertTrue(Math.abs(stretch(Solver.Integration.RK4, 20, h)) > 1e6);
        assertEquals(0, stretch(Solver.Integration.KANG, 200, h), 1e-6);
        assertEquals(0, stretch(Solver.Integration.KANG, 200, 100 * h), AMPLITUDE);
    }
}
