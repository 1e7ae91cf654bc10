package org.toile.sim.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
    void survivesAHole() {
        int[] open = Arrays.copyOfRange(BALL.triangles(), 3 * 80, BALL.triangles().length);
        assertIsTheBalls(new TriangleMesh(BALL.positions(), open), 0.004);
    }
}
