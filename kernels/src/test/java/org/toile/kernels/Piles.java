package org.toile.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepResult;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

/** Small scenes with cloth on cloth. Their vertices are jittered, so that no result hangs on a tie between pairs. */
public final class Piles {
    public static final Material TWILL = new Material(0.2, 0.0004, 900, 500, 70, 2e-5, 1e-5, 0.6);
    public static final double RADIUS = 0.07;
    public static final TriangleMesh BALL = Shapes.sphere(RADIUS, 10);
    public static final Obstacle BARE_BALL = new Obstacle(new IndexedMesh(BALL), null, Double.NEGATIVE_INFINITY);
    /** A ball with its field, sunk in the floor. */
    public static final Obstacle BODY = new Obstacle(new IndexedMesh(BALL), DistanceField.of(BALL), 0.048);

    /** Layers all but touching each other and the ball. */
    public static final Cloth CRAMPED = caps(5, 0.001, 0.0015, 0.002);

    private Piles() {}

    /** Square sheets wrapped over the top of the ball, at the given heights above it. */
    public static Cloth caps(int cells, double... heights) {
        return layers(
                0.1, cells, heights, (flat, height) -> flat.add(0, RADIUS, 0).normalize(RADIUS + height));
    }

    /** Level square sheets at the given heights. */
    public static Cloth sheets(double size, int cells, double... heights) {
        return layers(size, cells, heights, (flat, height) -> flat.add(0, height, 0));
    }

    private static Cloth layers(double size, int cells, double[] heights, BiFunction<Vector3d, Double, Vector3d> lift) {
        Random random = new Random(cells);
        List<Cloth> layers = new ArrayList<>();
        for (double height : heights) {
            double turn = 0.3 + 0.5 * layers.size();
            layers.add(Shapes.sheet(
                    size,
                    size,
                    cells,
                    cells,
                    TWILL,
                    (u, v) -> lift.apply(new Vector3d(u - size / 2, 0, v - size / 2).rotateY(turn), height)
                            .add(
                                    2e-5 * random.nextGaussian(),
                                    2e-5 * random.nextGaussian(),
                                    2e-5 * random.nextGaussian())));
        }
        return Shapes.join(layers);
    }

    /** Three numbers for each vertex, none larger than {@code most}. */
    public static double[] noise(Cloth cloth, double most, long seed) {
        return new Random(seed)
                .doubles(cloth.mesh().positions().length, -most, most)
                .toArray();
    }

    /** Takes a step under loads that shake the cloth and crush it towards a point just inside the ball. */
    public static StepResult crush(Backend backend, Cloth cloth, int seed) {
        double[] x = backend.positions();
        double[] loads = noise(cloth, 20, seed);
        Arrays.setAll(loads, i -> loads[i] - 400 * (x[i] - (i % 3 == 1 ? 0.9 * RADIUS : 0)));
        backend.setLoads(loads);
        return backend.step(StepSettings.of(0.02));
    }

    public static int crossings(Cloth cloth, double[] positions, TriangleMesh obstacle) {
        TriangleMesh mesh = new TriangleMesh(positions, cloth.mesh().triangles());
        return Stream.of(Crossings.within(mesh), Crossings.between(mesh, obstacle), Crossings.between(obstacle, mesh))
                .mapToInt(found -> found.length)
                .sum();
    }
}
