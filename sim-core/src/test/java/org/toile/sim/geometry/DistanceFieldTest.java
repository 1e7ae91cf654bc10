package org.toile.sim.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.sim.bench.Shapes;

class DistanceFieldTest {
    private static final TriangleMesh BALL = Shapes.sphere(0.1, 40);

    private static void assertIsTheBalls(TriangleMesh mesh, double tolerance) {
        DistanceField field = DistanceField.of(mesh);
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double radius = 0.04 + 0.07 * random.nextDouble();
            Vector3d p =
                    new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize(radius);
            assertEquals(radius - 0.1, field.signedDistance(p.x, p.y, p.z), tolerance);
        }
    }

    @Test
    void measuresABall() {
        assertIsTheBalls(BALL, 0.001);
    }

    @Test
    void ignoresPartsBuriedInTheBody() {
        assertIsTheBalls(TriangleMesh.join(List.of(BALL, Shapes.sphere(0.07, 20))), 0.001);
    }

    @Test
    void aStandingBodysThinPartsAreSolidAndItsThickOnesUnchanged() {
        double[] fin = {0.2, 0, 0.001, 0.3, 0, 0.001, 0.25, 0.1, 0.001, 0.25, 0.03, 0.003};
        TriangleMesh thin = new TriangleMesh(fin, new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3});
        TriangleMesh body = TriangleMesh.join(List.of(BALL, thin));
        assertTrue(DistanceField.of(body).signedDistance(0.25, 0.03, 0.002) > 0);
        DistanceField field = DistanceField.standing(body, -1);
        assertTrue(field.signedDistance(0.25, 0.03, 0.002) < 0);
        assertEquals(0.005, field.signedDistance(0, 0, 0.105), 0.001);
    }

    @Test
    void survivesAHole() {
        int[] open = Arrays.copyOfRange(BALL.triangles(), 3 * 80, BALL.triangles().length);
        assertIsTheBalls(new TriangleMesh(BALL.positions(), open), 0.004);
    }
}
