package org.toile.sim.springs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.sim.Backend;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.Solver;
import org.toile.sim.StepSettings;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.BoxTree;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Loop;
import org.toile.sim.geometry.SurfaceAreaShape;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

class SkinSearchTest {
    private static final double REACH = 0.012;
    private static final TriangleMesh TRUNK = Shapes.sphere(0.15, 40);

    /** A small hand 3 cm in front of the trunk. */
    private static final TriangleMesh BODY = TriangleMesh.join(List.of(TRUNK, moved(Shapes.sphere(0.04, 16), 0.22)));

    private static TriangleMesh moved(TriangleMesh mesh, double forward) {
        double[] x = mesh.positions().clone();
        Arrays.setAll(x, i -> x[i] + (i % 3 == 2 ? forward : 0));
        return new TriangleMesh(x, mesh.triangles());
    }

    private static Skin skin(boolean maps, boolean solid) {
        return new Skin(BODY.triangles(), SurfaceAreaShape.links(BODY.triangles(), BODY.positions()), maps, solid);
    }

    private static double[] plane(Skin skin, double[] point, double[] velocity, double[] aim) {
        return new SkinSearch(skin, Loop.SERIAL)
                .find(new SkinQuery(point, velocity, aim, BODY.positions(), BODY.positions(), false, 0.01, REACH));
    }

    @Test
    void raysMeetWhatBruteForceMeets() {
        Skin skin = skin(false, false);
        double[] x = BODY.positions();
        Rays rays = new Rays(skin, new BoxTree(skin.triangles(), x, skin.links()), x);
        Random random = new Random(1);
        int hits = 0;
        for (int trial = 0; trial < 400; trial++) {
            double[] origin = random.doubles(3, -0.25, 0.25).toArray();
            Vector3d way = trial % 4 == 0
                    ? new Vector3d().setComponent(trial % 3, 1)
                    : new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            double back = trial % 2 * 0.1, nearest = Double.POSITIVE_INFINITY;
            int expected = -1;
            for (int t = 0; t < BODY.triangleCount(); t++) {
                int[] corners = BODY.triangles();
                double along = Intersectiond.intersectRayTriangle(
                        new Vector3d(origin).fma(-back, way),
                        way,
                        Vertices.get(x, corners[3 * t]),
                        Vertices.get(x, corners[3 * t + 1]),
                        Vertices.get(x, corners[3 * t + 2]),
                        1e-15);
                if (along >= 0 && along - back <= 0.3 && Math.abs(along - back) < nearest) {
                    nearest = Math.abs(along - back);
                    expected = t;
                }
            }
            assertEquals(expected, rays.cast(origin, 0, way, back, 0.3), "trial " + trial);
            hits += expected >= 0 ? 1 : 0;
        }
        assertTrue(hits > 60 && hits < 340, hits + " hits");
    }

    @Test
    void theHeuristicGivesLessBoxAreaThanHalving() {
        int[] links = skin(false, false).links();
        assertTrue(area(links) < 0.9 * area(new BoxTree(BODY.triangles(), BODY.positions()).links()));
        assertArrayEquals(
                IntStream.range(0, BODY.triangleCount()).toArray(),
                Arrays.stream(links)
                        .filter(link -> link < 0)
                        .map(link -> ~link)
                        .sorted()
                        .toArray());
    }

    @Test
    void mapsGiveTheDistanceAndTheNormalFromEitherSide() {
        DepthMaps maps = new DepthMaps(TRUNK.triangles());
        maps.draw(TRUNK.positions(), Loop.SERIAL);
        Sighting found = new Sighting();
        for (double side : new double[] {1, -1}) {
            Vector3d normal = new Vector3d(0.3, -0.4, side).normalize();
            double[] point = {0.154 * normal.x, 0.154 * normal.y, 0.154 * normal.z};
            assertEquals(DepthMaps.Answer.SIGHTED, maps.look(point, 0, REACH, found));
            assertEquals(0.004, found.distance, 4e-4);
            assertEquals(0, found.normal.distance(normal), 0.05);
        }
        assertEquals(DepthMaps.Answer.CLEAR, maps.look(new double[] {0, 0, 0.2}, 0, REACH, found));
        assertEquals(DepthMaps.Answer.HIDDEN, maps.look(new double[] {0.154, 0, 0}, 0, REACH, found));
    }

    /** By depth alone, both points would be deep inside the body. */
    @ParameterizedTest
    @CsvSource({"0.154, 1", "0.176, -1"})
    void raysTakeOverBehindAHand(double z, double normal) {
        double[] point = {0.001, 0.002, z};
        DepthMaps maps = new DepthMaps(BODY.triangles());
        maps.draw(BODY.positions(), Loop.SERIAL);
        assertEquals(DepthMaps.Answer.HIDDEN, maps.look(point, 0, REACH, new Sighting()));
        double[] plane = plane(skin(true, true), point, new double[3], new double[] {0, 0, 1});
        assertEquals(normal, plane[2], 0.02);
        assertEquals(0.004, Planes.distance(plane, 0, point), 4e-4);
    }

    /** Live cloth has no other defence against the body. */
    @Test
    void clothThatIsBlownAtTheBackOfAHandStaysOutOfIt() {
        Cloth cloth = Shapes.sheet(0.02, 0.02, 4, 4, Fixtures.WOVEN, (u, v) -> new Vector3d(u - 0.01, v - 0.01, 0.16));
        Solver.Springs solver = new Solver.Springs(Solver.Integration.VERLET, Solver.BodyCollisions.MAPS, true);
        try (Backend backend =
                new SpringBackend(cloth, new Obstacle(new IndexedMesh(BODY), null, -1), solver, 1, Engine.CPU)) {
            for (int step = 0; step < 30; step++) {
                backend.step(StepSettings.of(1.0 / 60).withGravity(0).withWind(new Vector3d(0, 0, 1)));
            }
            assertEquals(0.18 - Impulses.CLEARANCE, backend.positions()[3 * 12 + 2], 5e-4);
        }
    }

    @Test
    void aRayAlongTheVelocityFindsWhatTheNormalMisses() {
        double[] point = {0.154, 0.001, 0.002}, aside = {0, 1, 0};
        assertFalse(Planes.has(plane(skin(false, false), point, new double[3], aside), 0));
        assertEquals(
                0.004,
                Planes.distance(plane(skin(false, false), point, new double[] {-1, 0, 0}, aside), 0, point),
                4e-4);
    }

    @ParameterizedTest
    @CsvSource({"true, -0.004", "false, 0.004"})
    void onlyASolidHasAnInside(boolean solid, double distance) {
        double[] point = {0.146, 0.001, 0.002};
        assertEquals(
                distance,
                Planes.distance(plane(skin(true, solid), point, new double[3], new double[] {1, 0, 0}), 0, point),
                4e-4);
    }

    private static double area(int[] links) {
        Vector3d[] low = new Vector3d[links.length], high = new Vector3d[links.length];
        double sum = 0;
        for (int node = links.length - 1; node >= 0; node--) {
            int right = links[node];
            List<Vector3d> points = right >= 0
                    ? List.of(low[node + 1], high[node + 1], low[right], high[right])
                    : IntStream.range(0, 3)
                            .mapToObj(k -> Vertices.get(BODY.positions(), BODY.triangles()[3 * ~right + k]))
                            .toList();
            low[node] = points.stream().reduce(new Vector3d(9), Vector3d::min);
            high[node] = points.stream().reduce(new Vector3d(-9), Vector3d::max);
            Vector3d size = high[node].sub(low[node], new Vector3d());
            sum += right >= 0 ? size.dot(size.y, size.z, size.x) : 0;
        }
        return sum;
    }
}
