package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Material;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.Tie;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.DistanceField;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** The pressure and the contact forces that the back end reads out, against statics. */
class ContactForcesTest {
    private static final Material CLOTH = Fixtures.WOVEN;
    private static final StepSettings STEP = StepSettings.of(0.05).withDrag(5).withIterations(4);

    /** Of the weight, in each direction. */
    private static final double BALANCE = 0.01;

    /** What bears the cloth. */
    enum Skin {
        FIELD,
        FIELD_AND_TRIANGLES,
        TRIANGLES;

        Obstacle of(TriangleMesh body, double floor) {
            return new Obstacle(
                    this == FIELD ? null : new IndexedMesh(body),
                    this == TRIANGLES ? null : DistanceField.of(body),
                    floor);
        }
    }

    /** The radii are a waist's, an arm's and a wrist's, m. */
    @ParameterizedTest
    @CsvSource({"0.12, 0.02", "0.12, 0.01", "0.04, 0.02", "0.04, 0.01", "0.025, 0.01"})
    void aStretchedBandPressesEverywhereWithItsTensionOverItsRadius(double radius, double edge) {
        for (double share : pressureOverTensionPerRadius(Skin.FIELD_AND_TRIANGLES, radius, edge)) {
            assertEquals(1, share, 0.1);
        }
    }

    /** Eight facets round a wrist rest on its triangles by their edges. Such contacts are few, and so uneven. */
    @ParameterizedTest
    @CsvSource({"FIELD_AND_TRIANGLES, 0.025, 0.02", "TRIANGLES, 0.12, 0.02", "TRIANGLES, 0.12, 0.01"})
    void aBandThatTheTrianglesBearPressesAsHardOnAverage(Skin skin, double radius, double edge) {
        assertEquals(
                1,
                Arrays.stream(pressureOverTensionPerRadius(skin, radius, edge))
                        .average()
                        .orElseThrow(),
                0.1);
    }

    /** At each vertex. The tension follows from the band's length as worn and the fabric's stiffness. */
    private static double[] pressureOverTensionPerRadius(Skin skin, double radius, double edge) {
        int columns = (int) Math.round(2 * Math.PI * radius / edge), rows = (int) Math.round(0.06 / edge);
        double girth = 2 * Math.PI * radius / 1.02;
        Cloth band = band(girth, 0.06, columns, rows, (radius + 0.003) / Math.cos(Math.PI / columns));
        try (Backend backend = new CpuBackend(band, skin.of(cylinder(radius), Double.NEGATIVE_INFINITY), 1)) {
            settle(backend, STEP.withGravity(0));
            double[] x = backend.positions();
            double worn = IntStream.range(0, x.length / 3)
                            .mapToDouble(v ->
                                    Vertices.get(x, v).distance(Vertices.get(x, v - v % columns + (v + 1) % columns)))
                            .sum()
                    / (rows + 1);
            double expected = CLOTH.warp() * (worn / girth - 1) / (worn / (2 * Math.PI));
            return Arrays.stream(backend.pressure())
                    .map(pressure -> pressure / expected)
                    .toArray();
        }
    }

    /** Off the middle, so that it needs friction to stay. */
    @ParameterizedTest
    @EnumSource
    void aBallBearsTheWeightOfAClothOnIt(Skin skin) {
        Cloth cloth = Shapes.sheet(
                0.12, 0.12, 8, 8, CLOTH, (u, v) -> new Vector3d(u - 0.06, 0.1 + 0.005, v - 0.06).rotateZ(0.2));
        try (Backend backend = new CpuBackend(cloth, skin.of(Shapes.sphere(0.1, 32), Double.NEGATIVE_INFINITY), 1)) {
            settle(backend, STEP);
            assertBears(0.12 * 0.12, sum(backend.contactForces()));
        }
    }

    @Test
    void theFloorBearsTheWeightAndHoldsAgainstAPull() {
        Cloth cloth = Fixtures.stack(0.1, 5, 0.005);
        double[] loads = new double[cloth.mesh().positions().length];
        Arrays.setAll(loads, i -> i % 3 == 0 ? 0.2 * weight(0.01) / cloth.mesh().vertexCount() : 0);
        try (Backend backend = new CpuBackend(cloth, new Obstacle(null, null, 0), 1)) {
            backend.setLoads(loads);
            settle(backend, STEP);
            assertBears(0.01, sum(backend.contactForces()).add(sum(loads)));
            assertEquals(0, Arrays.stream(backend.pressure()).max().orElseThrow());
        }
    }

    /** The cylinder's side is upright, so its normal forces bear nothing. */
    @ParameterizedTest
    @CsvSource({"FIELD_AND_TRIANGLES, 0.12", "FIELD_AND_TRIANGLES, 0.025", "TRIANGLES, 0.12"})
    void frictionAloneHoldsUpATightBand(Skin skin, double radius) {
        int columns = (int) Math.round(2 * Math.PI * radius / 0.02);
        double girth = 2 * Math.PI * radius;
        Cloth band = band(girth, 0.06, columns, 3, (radius + 0.003) / Math.cos(Math.PI / columns));
        try (Backend backend = new CpuBackend(band, skin.of(cylinder(radius), Double.NEGATIVE_INFINITY), 1)) {
            settle(backend, STEP);
            assertBears(girth * 0.06, sum(backend.contactForces()));
        }
    }

    /** A sheet hangs from a pin and a ledge at its upper corners, and leans on a ball. */
    @ParameterizedTest
    @EnumSource
    void tiesBearWhatTheBodyDoesNot(Skin skin) {
        Cloth cloth = Shapes.sheet(
                0.12, 0.12, 8, 8, CLOTH, (u, v) -> new Vector3d(u - 0.06, 0.1 + 0.005, v - 0.06).rotateZ(0.5));
        double[] start = cloth.mesh().positions();
        Vector3d up = new Vector3d(0, 1, 0), pinned = Vertices.get(start, 8), ledge = Vertices.get(start, 80);
        double stiffness = 5;
        try (Backend backend = new CpuBackend(cloth, skin.of(Shapes.sphere(0.1, 32), Double.NEGATIVE_INFINITY), 1)) {
            backend.setTies(List.of(Tie.pin(8, pinned, stiffness), Tie.plane(80, ledge, up, stiffness)));
            settle(backend, STEP);
            double[] x = backend.positions();
            Vector3d held = pinned.sub(Vertices.get(x, 8), new Vector3d()).mul(stiffness);
            held.y += stiffness * Math.max(0, ledge.y - Vertices.get(x, 80).y);
            double share = held.y / weight(0.12 * 0.12);
            assertTrue(share > 0.1 && share < 0.9, "the ties bear " + share + " of the weight");
            assertBears(0.12 * 0.12, sum(backend.contactForces()).add(held));
        }
    }

    @Test
    void clothThatIsMovedClearFeelsNothingOfItsLastContacts() {
        Cloth cloth = Fixtures.stack(0.06, 4, 0.103);
        try (Backend backend =
                new CpuBackend(cloth, Skin.TRIANGLES.of(Shapes.sphere(0.1, 16), Double.NEGATIVE_INFINITY), 1)) {
            backend.step(STEP);
            assertTrue(sum(backend.contactForces()).y > 0);
            double[] below = Fixtures.stack(0.06, 4, -0.2).mesh().positions();
            backend.setState(below, new double[below.length]);
            assertEquals(0, sum(backend.contactForces()).length());
        }
    }

    private static void assertBears(double area, Vector3d force) {
        assertEquals(0, force.distance(0, weight(area), 0), BALANCE * weight(area), force + " against " + weight(area));
    }

    private static double weight(double area) {
        return area * CLOTH.density() * StepSettings.GRAVITY;
    }

    private static Vector3d sum(double[] vectors) {
        Vector3d sum = new Vector3d();
        IntStream.range(0, vectors.length / 3).forEach(vertex -> sum.add(Vertices.get(vectors, vertex)));
        return sum;
    }

    /** A sheet's columns joined into a ring round the Y axis, with its warp going round. */
    private static Cloth band(double girth, double width, int columns, int rows, double radius) {
        Cloth sheet = Shapes.sheet(
                girth,
                width,
                columns,
                rows,
                CLOTH,
                (u, v) -> new Vector3d(0, v - width / 2, radius).rotateY(2 * Math.PI * u / girth));
        double[] open = sheet.mesh().positions(), positions = new double[3 * columns * (rows + 1)];
        Arrays.setAll(positions, i -> open[i + 3 * (i / (3 * columns))]);
        int[] triangles = Arrays.stream(sheet.mesh().triangles())
                .map(v -> v / (columns + 1) * columns + v % (columns + 1) % columns)
                .toArray();
        return new Cloth(new TriangleMesh(positions, triangles), sheet.rest(), sheet.materials());
    }

    /** Upright, 16 cm long and closed at both ends. */
    private static TriangleMesh cylinder(double radius) {
        return Shapes.revolve(
                t -> t == 0 || t == 1 ? 0 : radius, t -> Math.max(-0.08, Math.min(0.08, 0.18 * (t - 0.5))), 18, 96);
    }

    private static void settle(Backend backend, StepSettings settings) {
        for (int step = 0; step < 120; step++) {
            backend.step(settings);
        }
        double speed = Arrays.stream(backend.velocities()).map(Math::abs).max().orElseThrow();
        assertTrue(speed < 1e-3, "the cloth still moves at " + speed + " m/s");
    }
}
