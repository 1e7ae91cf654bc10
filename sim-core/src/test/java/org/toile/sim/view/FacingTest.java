package org.toile.sim.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.sim.geometry.Tubes;
import org.toile.sim.geometry.Vertices;

class FacingTest {
    private static final int[] TRIANGLE = {0, 1, 2};
    private static final ViewLine LINE = new ViewLine(new Vector3d(0, -1, 0), new Vector3d(0, 1, 0));
    /** In the order of their bits; the line's come next. */
    private static final double[] DIRECTIONS = {
        1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, -1, 0, 0, 1, 1, 0, 1, -1, 1, 0, 1, -1, 0, 1, 1, 1, 1, 1, 1, -1, 1, -1, 1,
        1, -1, -1
    };

    private static long sets(Tubes tubes) {
        return new Facing(TRIANGLE, tubes, new Views(List.of(LINE), true)).new Tester().of(0);
    }

    @Test
    void aSetHoldsAtEveryPointAndTimeAnywhereInTheTubes() {
        Random random = new Random(1);
        int[] claims = new int[28];
        for (int trial = 0; trial < 3000; trial++) {
            double[] centre = random.doubles(3, -3, 3).toArray();
            Tubes tubes = new Tubes(
                    new double[9],
                    new double[9],
                    random.doubles(3, 0, 0.1 * random.nextDouble() + 1e-9).toArray());
            double speed = random.nextDouble();
            for (int i = 0; i < 9; i++) {
                tubes.from()[i] = centre[i % 3] + random.nextDouble(-1, 1);
                tubes.to()[i] = tubes.from()[i] + speed * random.nextDouble(-1, 1);
            }
            long sets = sets(tubes);
            for (int sample = 0; sample < 30; sample++) {
                double[] x = somewhereIn(tubes, random);
                Vector3d normal = Vertices.areaNormal(x, TRIANGLE, 0);
                Vector3d point =
                        Vertices.get(x, sample % 3).lerp(Vertices.get(x, random.nextInt(3)), random.nextDouble());
                Vector3d check = Intersectiond.findClosestPointOnLineSegment(
                        0, -1, 0, 0, 1, 0, point.x, point.y, point.z, new Vector3d());
                point.sub(check);
                for (long bits = sets; bits != 0; bits &= bits - 1) {
                    int bit = Long.numberOfTrailingZeros(bits);
                    Vector3d sight = bit < 26 ? Vertices.get(DIRECTIONS, bit / 2) : point;
                    assertEquals(bit % 2 == 0 ? 1 : -1, Math.signum(normal.dot(sight)), "trial " + trial);
                    claims[bit]++;
                }
            }
        }
        for (int count : claims) {
            assertTrue(count > 1000, "a set was claimed only " + count + " times");
        }
    }

    private static double[] somewhereIn(Tubes tubes, Random random) {
        double time = Math.max(0, Math.min(1, random.nextDouble(-0.2, 1.2)));
        double[] x = new double[9];
        for (int vertex = 0; vertex < 3; vertex++) {
            Vector3d off = new Vector3d(
                    DoubleStream.generate(random::nextGaussian).limit(3).toArray());
            Vertices.add(x, vertex, 1 - time, Vertices.get(tubes.from(), vertex));
            Vertices.add(x, vertex, time, Vertices.get(tubes.to(), vertex));
            Vertices.add(x, vertex, tubes.radius()[vertex], off.normalize());
        }
        return x;
    }

    @Test
    void aTriangleWhosePlaneCutsTheLineAlongsideItIsEdgeOn() {
        // Its plane cuts the line at y = 0, so its lower corners and its upper one disagree.
        Tubes slanted = Tubes.at(new double[] {1, -0.3, 0.2, 1, -0.3, -0.2, -1, 0.3, 3});
        assertEquals(0, sets(slanted) >>> 26);
    }
}
