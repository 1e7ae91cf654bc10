package org.toile.sim.bench;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/**
 * The benchmark scenes. Those of three layers follow Tang et al., "CAMA: Contact-Aware Matrix Assembly with Unified
 * Collision Handling for GPU-based Cloth Simulation" (2016), which gives their action and time steps but no sizes.
 */
public enum Scenes {
    /** A square metre dropped on a ball. */
    SHEET(16_200),
    /** A ball swings into three hanging sheets and back. */
    SPHERE(20_000),
    /** Three sheets fall into a funnel and fold to fit it. */
    FUNNEL(20_000),
    /** Three sheets fall over a ball on the floor, which spins and winds them up. */
    TWIST(20_000),
    /** Pinned along one edge, in wind. */
    FLAG(10_000);

    /** The fabric {@code cotton-jersey}. */
    public static final Material JERSEY = new Material(0.187, 0.60e-3, 69, 33, 40, 6e-6, 3.5e-6, 0.5);

    private static final StepSettings STEP = StepSettings.of(1.0 / 200);
    private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;
    private static final int LAYERS = 3;
    private static final int BALL_RINGS = 24;
    /** Between layers at the start, m. */
    private static final double SPACING = 0.012;
    /** N/m. */
    private static final double PIN = 1000;

    private final int usualTriangles;

    Scenes(int usualTriangles) {
        this.usualTriangles = usualTriangles;
    }

    public int usualTriangles() {
        return usualTriangles;
    }

    /** The scene with as near that many triangles of cloth as a regular grid allows. */
    public Scene build(int triangles) {
        return switch (this) {
            case SHEET -> sheet(cells(triangles));
            case SPHERE -> sphere(cells((double) triangles / LAYERS));
            case FUNNEL -> funnel(cells((double) triangles / LAYERS));
            case TWIST -> twist(cells((double) triangles / LAYERS));
            case FLAG -> flag(cells(triangles / 1.5));
        };
    }

    private static int cells(double trianglesOfSquare) {
        return (int) Math.max(2, Math.round(Math.sqrt(trianglesOfSquare / 2)));
    }

    private static Scene sheet(int cells) {
        TriangleMesh ball = Shapes.sphere(0.25, BALL_RINGS);
        Obstacle obstacle = new Obstacle(new IndexedMesh(ball), DistanceField.of(ball), NO_FLOOR);
        // One linear solve a step, as in the solvers that this scene is compared with.
        return new Scene(level(cells, JERSEY, 0.26, 0), 1, List.of(), obstacle, null, STEP.withIterations(1), 200);
    }

    private static Scene sphere(int cells) {
        double radius = 0.15;
        Cloth cloth = layered(layer -> Shapes.sheet(
                1, 1, cells, cells, JERSEY, (u, v) -> new Vector3d(v - 0.5, 0.6 - u, radius + SPACING * (layer + 1))));
        DoubleFunction<Matrix4dc> swing = time -> new Matrix4d().translation(0, 0, 0.2 * ease(time / 0.4));
        Obstacle ball = bare(Shapes.sphere(radius, BALL_RINGS), NO_FLOOR);
        return new Scene(cloth, LAYERS, pinFirstColumn(cloth, cells), ball, swing, STEP, 160);
    }

    private static Scene funnel(int cells) {
        Material slippery = withFriction(0.1);
        Cloth cloth = layered(layer -> level(cells, slippery, SPACING * (layer + 1), 0.3 * layer));
        // A spout that flares into a cone, whose rim is at height 0.
        TriangleMesh funnel = Shapes.revolve(t -> 0.07 + 0.43 * t * t * t, t -> 0.8 * (t - 1), 24, 48);
        return new Scene(cloth, LAYERS, List.of(), bare(funnel, NO_FLOOR), null, STEP.withSeconds(1.0 / 300), 180);
    }

    private static Scene twist(int cells) {
        double radius = 0.15;
        Material rough = withFriction(1);
        Cloth cloth = layered(layer -> level(cells, rough, radius + SPACING * (layer + 1), 0.3 * layer));
        DoubleFunction<Matrix4dc> spin = time -> new Matrix4d().rotationY(6 * time);
        return new Scene(cloth, LAYERS, List.of(), bare(Shapes.sphere(radius, BALL_RINGS), -radius), spin, STEP, 180);
    }

    private static Scene flag(int rows) {
        int columns = (int) Math.round(1.5 * rows);
        Cloth cloth = Shapes.sheet(0.9, 0.6, columns, rows, JERSEY, (u, v) -> new Vector3d(u, v, 0));
        StepSettings windy = STEP.withWind(new Vector3d(8, 0, 2));
        return new Scene(cloth, 1, pinFirstColumn(cloth, columns), Obstacle.NONE, null, windy, 300);
    }

    /** A level square metre centred on the Y axis, and turned about it. */
    private static Cloth level(int cells, Material material, double height, double turn) {
        return Shapes.sheet(
                1, 1, cells, cells, material, (u, v) -> new Vector3d(u - 0.5, height, 0.5 - v).rotateY(turn));
    }

    private static Cloth layered(IntFunction<Cloth> layer) {
        return Shapes.join(IntStream.range(0, LAYERS).mapToObj(layer).toList());
    }

    private static List<Tie> pinFirstColumn(Cloth cloth, int columns) {
        return IntStream.range(0, cloth.mesh().vertexCount())
                .filter(vertex -> vertex % (columns + 1) == 0)
                .mapToObj(vertex -> Tie.pin(vertex, Vertices.get(cloth.mesh().positions(), vertex), PIN))
                .toList();
    }

    private static Obstacle bare(TriangleMesh mesh, double floor) {
        return new Obstacle(new IndexedMesh(mesh), null, floor);
    }

    private static Material withFriction(double friction) {
        Material m = JERSEY;
        return new Material(
                m.density(), m.thickness(), m.warp(), m.weft(), m.bias(), m.warpBending(), m.weftBending(), friction);
    }

    /** Rises from 0 to 1 as its argument does, at rest at both ends, and falls again by 2. */
    private static double ease(double phase) {
        return (1 - Math.cos(Math.PI * phase)) / 2;
    }
}
