package org.toile.app.dress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.dress.mesh.Sheets;
import org.toile.patterns.Fabrics;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.Vertices;

/** The bench tests of a textile laboratory, each at two mesh sizes, on the fabrics that ship. */
class FabricPhysicsTest {
    private static final double G = StepSettings.GRAVITY;

    private static Material material(String name) {
        return Sheets.of(Fabrics.named(name));
    }

    /** Rows of equilateral triangles across a strip, as the mesher lays them; {@code angle} is from the warp. */
    private static Cloth strip(
            int rows, int across, double pitch, double angle, Material material, Shapes.Placing placing) {
        double[] flat = new double[2 * (rows + 1) * (across + 1)];
        List<Integer> triangles = new ArrayList<>();
        for (int row = 0; row <= rows; row++) {
            for (int i = 0; i <= across; i++) {
                int a = row * (across + 1) + i;
                int b = a + across + 1;
                Vector3d point = new Vector3d(
                                row * pitch,
                                (i % across == 0 ? i : i + row % 2 / 2.0 - 0.25) * pitch / Math.sqrt(0.75),
                                0)
                        .rotateZ(angle);
                flat[2 * a] = point.x;
                flat[2 * a + 1] = point.y;
                if (row < rows && i < across) {
                    triangles.addAll(
                            row % 2 == 0
                                    ? List.of(a, b, a + 1, a + 1, b, b + 1)
                                    : List.of(a, b, b + 1, a, b + 1, a + 1));
                }
            }
        }
        return Shapes.cloth(flat, triangles.stream().mapToInt(i -> i).toArray(), material, (u, v) -> {
            Vector3d point = new Vector3d(u, v, 0).rotateZ(-angle);
            return placing.place(point.x, point.y);
        });
    }

    private static List<Tie> clamp(Cloth cloth, IntPredicate held) {
        return IntStream.range(0, cloth.mesh().vertexCount())
                .filter(held)
                .mapToObj(v -> Tie.pin(v, Vertices.get(cloth.mesh().positions(), v), 1e4))
                .toList();
    }

    private static double[] settle(Cloth cloth, List<Tie> ties, double[] loads, StepSettings settings, int steps) {
        try (Backend backend = new CpuBackend(cloth, Obstacle.NONE, 1)) {
            backend.setTies(ties);
            backend.setLoads(loads);
            for (int step = 0; step < steps; step++) {
                backend.step(settings);
            }
            return backend.positions();
        }
    }

    /** The tip of the heavy elastica, a'' = -load (1 - s) cos a, by shooting for the curvature at the clamp. */
    private static double[] elastica(double load) {
        double[] tip = new double[2];
        for (double low = 0, high = load / 2; high - low > 1e-10; ) {
            double curvature = (low + high) / 2;
            double slope = 0;
            tip = new double[2];
            for (int i = 0; i < 20_000 && slope < Math.PI / 2 && curvature >= 0; i++) {
                slope += curvature / 20_000;
                curvature -= load * (1 - (i + 0.5) / 20_000) * Math.cos(slope) / 20_000;
                tip[0] += Math.cos(slope) / 20_000;
                tip[1] += Math.sin(slope) / 20_000;
            }
            if (curvature > 0) {
                high = (low + high) / 2;
            } else {
                low = (low + high) / 2;
            }
        }
        return tip;
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "1, 24", "3, 12", "3, 24", "10, 12", "10, 24", "30, 12", "30, 24", "100, 12", "100, 24"})
    void aCantileverFollowsTheElastica(double load, int rows) {
        Material poplin = material("cotton-poplin");
        double length = Math.cbrt(load * poplin.warpBending() / (poplin.density() * G));
        // The clamp ends midway between two rows, so that the first free hinge stands for a whole row's length.
        double pitch = length / (rows + 0.5);
        int across = 2 * rows;
        Cloth cloth = strip(rows + 2, across, pitch, 0, poplin, (u, v) -> new Vector3d(u - 1.5 * pitch, 0, v));
        StepSettings settings = StepSettings.of(0.02).withDrag(10).withSelfCollision(false);
        double[] x = settle(
                cloth,
                clamp(cloth, v -> v < 3 * (across + 1)),
                new double[3 * cloth.mesh().vertexCount()],
                settings,
                80);
        Vector3d tip = Vertices.get(x, (rows + 2) * (across + 1) + across / 2).div(length);
        double[] exact = elastica(load);
        System.out.printf(
                "cantilever %s/%d: reach %.3f, drop %.3f of the elastica's%n",
                load, rows, tip.x / exact[0], -tip.y / exact[1]);
        assertEquals(1, tip.x / exact[0], 0.05, "reach");
        assertEquals(1, -tip.y / exact[1], 0.05, "drop");
    }

    @ParameterizedTest
    @CsvSource({
        "cotton-poplin, 0.02",
        "cotton-poplin, 0.01",
        "cotton-jersey, 0.02",
        "cotton-jersey, 0.01",
        "denim, 0.02",
        "denim, 0.01"
    })
    void aHangingStripStretchesByItsFabricsModuli(String name, double pitch) {
        Material fabric = material(name);
        double[] moduli = {fabric.warp(), fabric.bias(), fabric.weft()};
        int rows = (int) Math.round(0.48 / pitch);
        int across = rows / 6;
        double width = across * pitch / Math.sqrt(0.75);
        for (int k = 0; k < 3; k++) {
            Cloth cloth = strip(rows, across, pitch, k * Math.PI / 4, fabric, (u, v) -> new Vector3d(v, -u, 0));
            // A weight of 0.2% of the modulus hangs from it, and the gauge length is the middle half.
            double[] loads = new double[3 * cloth.mesh().vertexCount()];
            for (int i = 0; i <= across; i++) {
                loads[3 * (rows * (across + 1) + i) + 1] =
                        -0.002 * moduli[k] * width / across * (i % across == 0 ? 0.5 : 1);
            }
            double[] x = settle(
                    cloth,
                    clamp(cloth, v -> v <= across),
                    loads,
                    StepSettings.of(0.1).withDrag(5).withSelfCollision(false),
                    40);
            double gauge = Vertices.get(x, rows / 4 * (across + 1) + across / 2)
                    .distance(Vertices.get(x, 3 * rows / 4 * (across + 1) + across / 2));
            double expected = 0.002 + fabric.density() * G * 0.24 / moduli[k];
            System.out.printf("strip %s/%s at %d degrees: %.3f%n", name, pitch, 45 * k, (gauge / 0.24 - 1) / expected);
            assertEquals(1, (gauge / 0.24 - 1) / expected, 0.03, "at " + 45 * k + " degrees");
        }
    }

    private record Slide(double distance, double acceleration) {}

    /** Two seconds on a slope, which is a level floor with gravity tilted. */
    private static Slide slide(Material fabric, int cells, double slope) {
        Cloth cloth = Shapes.sheet(0.1, 0.1, cells, cells, fabric, (u, v) -> new Vector3d(u, 0.003, v));
        double[] loads = new double[3 * cloth.mesh().vertexCount()];
        for (int vertex : cloth.mesh().triangles()) {
            loads[3 * vertex] += fabric.density() * 0.01 / cloth.mesh().triangles().length * G * Math.sin(slope);
        }
        try (Backend backend = new CpuBackend(cloth, new Obstacle(null, null, 0), 1)) {
            double halfway = 0;
            for (int step = 0; step < 220; step++) {
                halfway = step == 120 ? backend.velocities()[0] : halfway;
                backend.setLoads(step < 20 ? new double[loads.length] : loads);
                backend.step(StepSettings.of(0.01).withGravity(G * Math.cos(slope)));
            }
            return new Slide(backend.positions()[0], backend.velocities()[0] - halfway);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10})
    void aPatchHoldsAndSlidesEitherSideOfTheFrictionAngle(int cells) {
        Material poplin = material("cotton-poplin");
        double steep = Math.atan(poplin.friction()) + Math.toRadians(2);
        double coulomb = G * (Math.sin(steep) - poplin.friction() * Math.cos(steep));
        assertEquals(0, slide(poplin, cells, steep - Math.toRadians(4)).distance(), 0.0005);
        assertEquals(coulomb, slide(poplin, cells, steep).acceleration(), 0.05 * coulomb);
    }

    /** Rings of 6, 12, 18 ... vertices out to a radius of 15 cm, a little rumpled so that it can buckle. */
    private static Cloth disc(int rings, Material material) {
        double[] flat = new double[2 * (1 + 3 * rings * (rings + 1))];
        List<Integer> triangles = new ArrayList<>();
        for (int ring = 1; ring <= rings; ring++) {
            for (int i = 0; i < 6 * ring; i++) {
                int vertex = onRing(ring, i);
                flat[2 * vertex] = 0.15 * ring / rings * Math.cos(Math.PI * i / (3 * ring));
                flat[2 * vertex + 1] = 0.15 * ring / rings * Math.sin(Math.PI * i / (3 * ring));
                int inner = i - i / ring;
                triangles.addAll(List.of(vertex, onRing(ring, i + 1), onRing(ring - 1, inner)));
                if (i % ring < ring - 1) {
                    triangles.addAll(
                            List.of(onRing(ring, i + 1), onRing(ring - 1, inner + 1), onRing(ring - 1, inner)));
                }
            }
        }
        Random random = new Random(1);
        return Shapes.cloth(
                flat,
                triangles.stream().mapToInt(i -> i).toArray(),
                material,
                (u, v) -> new Vector3d(u, Math.hypot(u, v) > 0.1 ? 2e-4 * random.nextGaussian() : 0, v));
    }

    private static int onRing(int ring, int i) {
        return ring == 0 ? 0 : 1 + 3 * ring * (ring - 1) + i % (6 * ring);
    }

    @ParameterizedTest
    @CsvSource({
        "silk, 15, 20, 40",
        "silk, 25, 20, 40",
        "cotton-poplin, 15, 60, 76",
        "cotton-poplin, 25, 60, 76",
        "denim, 15, 70, 90",
        "denim, 25, 70, 90"
    })
    void cusickDrapeIsInThePublishedBand(String name, int rings, double low, double high) {
        Cloth cloth = disc(
                rings,
                material(Fabrics.names().stream()
                        .filter(n -> n.contains(name))
                        .findFirst()
                        .orElseThrow()));
        List<Tie> plates = clamp(cloth, v -> v < onRing(rings * 3 / 5 + 1, 0));
        double[] x = settle(
                cloth,
                plates,
                new double[3 * cloth.mesh().vertexCount()],
                StepSettings.of(0.04).withDrag(10),
                80);
        Path2D.Double shadow = new Path2D.Double();
        shadow.moveTo(x[3 * onRing(rings, 0)], x[3 * onRing(rings, 0) + 2]);
        IntStream.range(1, 6 * rings).map(i -> 3 * onRing(rings, i)).forEach(at -> shadow.lineTo(x[at], x[at + 2]));
        int shaded = 0;
        for (int i = 0; i < 150 * 150; i++) {
            int row = i / 150;
            double u = 0.002 * (i % 150 - 74.5);
            double v = 0.002 * (row - 74.5);
            shaded += Math.hypot(u, v) > 0.09 && shadow.contains(u, v) ? 1 : 0;
        }
        double coefficient = 100 * shaded * 4e-6 / (Math.PI * (0.15 * 0.15 - 0.09 * 0.09));
        System.out.printf("Cusick %s/%d: %.1f%%%n", name, rings, coefficient);
        assertTrue(coefficient > low && coefficient < high, "drape coefficient " + coefficient);
    }
}
