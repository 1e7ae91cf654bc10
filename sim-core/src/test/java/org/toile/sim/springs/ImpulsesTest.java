package org.toile.sim.springs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;

class ImpulsesTest {
    private static final int VERTICES = 30;
    private static final double H = 1e-3;

    private final Random random = new Random(3);
    private final double[] mass = random.doubles(VERTICES, 0.5, 2).toArray();
    private final double[] x = random.doubles(3 * VERTICES, -0.01, 0.01).toArray();
    private final double[] u = random.doubles(3 * VERTICES, -1, 1).toArray();
    private final Restraints restraints = new Restraints();

    private void addContacts(double friction) {
        restraints.clear(mass);
        ClosestPoints closest = new ClosestPoints();
        for (int pair = 0; pair < 60; pair++) {
            int[] of = random.ints(0, VERTICES).distinct().limit(4).toArray();
            double gap = closest.measure(x, pair % 2 == 0, of[0], of[1], of[2], of[3]);
            int at = restraints.add(Restraints.Kind.CONTACT, gap, 0);
            IntStream.range(0, 4).forEach(k -> restraints.weigh(of[k], closest.weights[k]));
            System.arraycopy(
                    new double[] {closest.x / gap, closest.y / gap, closest.z / gap},
                    0,
                    restraints.values,
                    at + Restraints.NORMAL,
                    3);
            restraints.values[at + Restraints.FRICTION] = friction;
            restraints.values[at + Restraints.AREA] = 1;
        }
    }

    private void apply() {
        Beat beat = new Beat(1, H, 0, 0, 1, 0, Double.POSITIVE_INFINITY, 0, mass, new double[0]);
        new Impulses(beat).restrain(restraints, 0, x, u, new double[3 * restraints.count]);
    }

    private Vector3d momentum(boolean angular) {
        Vector3d sum = new Vector3d();
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            sum.fma(
                    mass[vertex],
                    angular ? Vertices.get(x, vertex).cross(Vertices.get(u, vertex)) : Vertices.get(u, vertex));
        }
        return sum;
    }

    private double energy() {
        return IntStream.range(0, u.length)
                .mapToDouble(i -> mass[i / 3] * u[i] * u[i] / 2)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void repulsionKeepsMomentumAndTakesEnergy(double friction) {
        addContacts(friction);
        Vector3d linear = momentum(false), angular = momentum(true);
        double energy = energy();
        apply();
        assertEquals(0, linear.distance(momentum(false)), 1e-12);
        assertTrue(energy() < 0.9 * energy);
        // Friction acts across the gap, so it alone has a moment.
        assertEquals(friction == 0, angular.distance(momentum(true)) < 1e-12);
    }

    @Test
    void aCordTakesOutTheVelocityThatWouldOverStretchIt() {
        restraints.clear(mass);
        double length = Scalars.distance(x, 0, x, 1);
        Vertices.add(u, 0, 10 / length, Vertices.get(x, 0).sub(Vertices.get(x, 1)));
        restraints.add(
                Tie.cord(0, 1, length, 1e15), IntStream.range(0, VERTICES).toArray());
        Vector3d before = momentum(false);
        apply();
        Arrays.setAll(x, i -> x[i] + H * u[i]);
        assertEquals(length, Scalars.distance(x, 0, x, 1), 1e-9);
        assertEquals(0, before.distance(momentum(false)), 1e-12);
    }

    /** Too fast for repulsion, so continuous detection and the impact zones have to do it. */
    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void sheetsThatCrashKeepTheirMomentumAndDoNotCross(int layers) {
        Cloth cloth = Fixtures.stack(
                0.2,
                6,
                IntStream.range(0, layers).mapToDouble(layer -> 0.012 * layer).toArray());
        ClothModel model = new ClothModel(cloth);
        double[] masses = model.fromSolver(model.mass, 1),
                start = cloth.mesh().positions(),
                v = new double[start.length];
        Arrays.setAll(
                v,
                i -> i % 3 == 1
                        ? 0.3 - start[i] * 1.2 / 0.012 / Math.min(layers - 1, 3)
                        : 0.02 * random.nextGaussian());
        Solver.Springs solver = new Solver.Springs(Solver.Integration.VERLET, Solver.BodyCollisions.RAYS, true);
        try (Backend backend = new SpringBackend(cloth, Obstacle.NONE, solver, 1, Engine.CPU)) {
            backend.setState(start, v);
            // This drag cancels the one that a step of this length gets.
            StepSettings step = StepSettings.of(0.02).withGravity(0).withDrag(-8 * 0.2 * 0.2);
            int impacts =
                    IntStream.range(0, 4).map(i -> backend.step(step).impacts()).sum();
            assertTrue(impacts > 0);
            assertEquals(0, Fixtures.crossings(cloth, backend.positions(), List.of()));
            double[] after = backend.velocities();
            for (int axis = 0; axis < 3; axis++) {
                int along = axis;
                assertEquals(
                        0,
                        IntStream.range(0, masses.length)
                                .mapToDouble(i -> masses[i] * (after[3 * i + along] - v[3 * i + along]))
                                .sum(),
                        1e-12);
            }
        }
    }
}
