package org.toile.sim.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toile.sim.Fixtures;
import org.toile.sim.Tie;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

class ScenesTest {
    private static SceneRun play(Scene scene) {
        return SceneRun.of(scene, CpuBackend.factory(1));
    }

    private static Vector3d centre(TriangleMesh mesh) {
        Vector3d centre = new Vector3d();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            centre.fma(1.0 / mesh.vertexCount(), Vertices.get(mesh.positions(), vertex));
        }
        return centre;
    }

    @ParameterizedTest
    @EnumSource
    void aSceneHasTheTrianglesAskedForAndEndsUncrossed(Scenes kind) {
        assertEquals(20_000, kind.build(20_000).cloth().mesh().triangleCount(), 400);
        SceneRun run = play(kind.build(900));
        assertEquals(0, run.intersections());
        assertTrue(kind == Scenes.FLAG || run.contacts() > 0);
    }

    @Test
    void theSheetIsTheStandardOne() {
        Scene sheet = Scenes.SHEET.build(Scenes.SHEET.usualTriangles());
        assertEquals(16_200, sheet.cloth().mesh().triangleCount());
        assertEquals(1, sheet.steps() * sheet.settings().seconds(), 1e-12);
        assertEquals(0.26, centre(sheet.cloth().mesh()).y, 1e-12);
        assertEquals(
                0.25, Arrays.stream(sheet.obstacleAfter(0).positions()).max().orElseThrow(), 1e-12);
    }

    @Test
    void theCountSeesClothThroughAnObstacle() {
        TriangleMesh ball = Shapes.sphere(0.08, 6);
        assertTrue(SceneRun.intersections(Fixtures.stack(0.4, 5, 0.03).mesh(), ball) > 0);
        assertEquals(0, SceneRun.intersections(Fixtures.stack(0.4, 5, 0.09).mesh(), ball));
    }

    @Test
    void pinsHoldTheFlagAndWindKeepsItOut() {
        Scene flag = Scenes.FLAG.build(600);
        TriangleMesh flying = play(flag).cloth();
        for (Tie pin : flag.pins()) {
            assertEquals(0, pin.target().distance(Vertices.get(flying.positions(), pin.vertices()[0])), 0.002);
        }
        Vector3d inWind = centre(flying);
        assertTrue(inWind.x > 0.3 && inWind.z > 0.02, inWind.toString());
        // With no wind at all, the flag would have no reason to buckle out of its plane.
        Scene calm = new Scene(
                flag.cloth(),
                1,
                flag.pins(),
                flag.obstacle(),
                null,
                flag.settings().withWind(new Vector3d(0, 0, 0.5)).withDrag(3),
                300);
        Vector3d limp = centre(play(calm).cloth());
        assertTrue(limp.x < inWind.x - 0.1 && limp.y < inWind.y, limp + " in a calm");
    }

    @Test
    void theSwingingBallPushesAllThreeSheets() {
        TriangleMesh cloth = play(Scenes.SPHERE.build(600).withSteps(80)).cloth();
        int perLayer = cloth.vertexCount() / 3;
        for (int layer = 0; layer < 3; layer++) {
            // The vertex that hung in front of the ball's centre, whose front is now at z = 0.35.
            assertTrue(cloth.positions()[3 * (layer * perLayer + 5 * 11 + 6) + 2] > 0.33);
        }
    }

    @Test
    void theSpinningBallWindsTheClothUpAlikeOnAnyNumberOfThreads() {
        Scene twist = Scenes.TWIST.build(1200).withSteps(120);
        double[] end = play(twist).cloth().positions();
        assertArrayEquals(end, SceneRun.of(twist, CpuBackend.factory(3)).cloth().positions());
        int nearTop = 7 * 15 + 8;
        Vector3d before =
                Vertices.get(twist.cloth().mesh().positions(), nearTop).mul(1, 0, 1);
        assertTrue(before.angleSigned(Vertices.get(end, nearTop).mul(1, 0, 1), new Vector3d(0, 1, 0)) > 0.5);
    }
}
