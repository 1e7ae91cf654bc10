package org.toile.kernels.springs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.kernels.Piles;
import org.toile.kernels.StandIn;
import org.toile.kernels.driver.WithDevice;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.SurfaceAreaShape;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;
import org.toile.sim.model.ClothModel;
import org.toile.sim.springs.Engine;
import org.toile.sim.springs.Links;
import org.toile.sim.springs.Skin;
import org.toile.sim.springs.SkinQuery;
import org.toile.sim.springs.SpringBackend;
import org.toile.sim.springs.SpringModel;

/** The kernels of the springs against the CPU, with the GPU's threads shuffled. */
class CudaEngineTest extends WithDevice {
    /** Layers on a ball that moves, with one tie of each kind, a wind, and a corner on the floor. */
    private static List<double[]> play(Solver.Springs solver, Engine.Factory engines) {
        Cloth cloth = Piles.caps(4, 0.0025, 0.005);
        try (Backend backend =
                new SpringBackend(cloth, new Obstacle(new IndexedMesh(Piles.BALL), null, 0.049), solver, 1, engines)) {
            Vector3d corner = Vertices.get(cloth.mesh().positions(), 25);
            backend.setTies(List.of(
                    Tie.pin(25, corner.add(0, 0.02, 0), 50),
                    Tie.cord(0, 4, 0.05, 20),
                    Tie.plane(49, new Vector3d(0, 0.07, 0), new Vector3d(0, 1, 0), 5)));
            double[] ball = Piles.BALL.positions().clone();
            for (int step = 0; step < 4; step++) {
                int shift = step;
                Arrays.setAll(ball, i -> ball[i] + (i % 3 == 0 ? 0 : 0.0003 * (1 + shift)));
                backend.moveObstacle(ball);
                assertTrue(backend.step(StepSettings.of(0.004)
                                        .withWind(new Vector3d(3, 0, 0))
                                        .withFirmness(0.5)
                                        .withGrip(500))
                                .contacts()
                        > 0);
            }
            return List.of(backend.positions(), backend.velocities(), backend.contactForces(), backend.pressure());
        }
    }

    @ParameterizedTest
    @CsvSource({"VERLET, MAPS, false", "RK4, RAYS, false", "KANG, MAPS, false", "VERLET, RAYS, true"})
    void stepsAreThoseOfTheCpu(Solver.Integration integration, Solver.BodyCollisions body, boolean live) {
        StandIn.control("shuffle=7");
        Solver.Springs solver = new Solver.Springs(integration, body, live);
        List<double[]> expected = play(solver, Engine.CPU), found = play(solver, CudaEngine.on(device));
        for (int i = 0; i < expected.size(); i++) {
            double largest = Arrays.stream(expected.get(i)).map(Math::abs).max().orElseThrow();
            assertTrue(largest > 0);
            assertArrayEquals(expected.get(i), found.get(i), 1e-6 * largest, "result " + i);
        }
    }

    /** Points all round, and inside, two balls of which one hides the other. */
    @ParameterizedTest
    @CsvSource({"true, false", "true, true", "false, true"})
    void planesAreThoseOfTheCpu(boolean maps, boolean solid) {
        StandIn.control("shuffle=3");
        double[] hand = Shapes.sphere(0.03, 8).positions();
        Arrays.setAll(hand, i -> hand[i] + (i % 3 == 2 ? 0.11 : 0.003));
        TriangleMesh body = TriangleMesh.join(List.of(
                Piles.BALL, new TriangleMesh(hand, Shapes.sphere(0.03, 8).triangles())));
        Cloth cloth = Piles.sheets(0.1, 30, 0);
        double[] later = Arrays.stream(body.positions()).map(x -> 1.01 * x).toArray(),
                aims = Piles.noise(cloth, 0.6, 3);
        SkinQuery query = new SkinQuery(
                Piles.noise(cloth, 0.12, 1), Piles.noise(cloth, 1, 2), aims, body.positions(), later, true, 0.01, 0.03);
        Skin skin = new Skin(body.triangles(), SurfaceAreaShape.links(body.triangles(), body.positions()), maps, solid);
        ClothModel model = new ClothModel(cloth);
        Links none = new Links(new int[model.vertexCount + 1], new int[0], new double[0]);
        SpringModel springs = new SpringModel(model.mass, none, none, Solver.Integration.VERLET, 1);
        try (Engine cpu = Engine.CPU.start(model, springs, skin, Loop.SERIAL);
                Engine gpu = CudaEngine.on(device).start(model, springs, skin, Loop.SERIAL)) {
            double[] expected = cpu.findSkin(query);
            long far = Arrays.stream(expected).filter(Double::isInfinite).count();
            assertTrue(far > 100 && far < model.vertexCount - 100, far + " have no plane");
            assertArrayEquals(expected, gpu.findSkin(query), 1e-7);
        }
    }
}
