package org.toile.sim.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toile.sim.bench.Shapes;

class CrossingsTest {
    @Test
    void namesTheEdgeAndTheFace() {
        TriangleMesh flat = new TriangleMesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2});
        TriangleMesh upright = new TriangleMesh(new double[] {.2, .2, -1, .2, .2, 1, 5, 5, 0.5}, new int[] {0, 1, 2});
        assertArrayEquals(new int[] {0, 1, 0}, Crossings.between(upright, flat));
    }

    @Test
    void findsNoneInASmoothSurface() {
        assertEquals(0, Crossings.within(Shapes.sphere(1, 20)).length);
    }

    @Test
    void theTreeFindsWhatTryingEveryPairDoes() {
        double[] x = new Random(2).doubles(9 * 60).toArray();
        int expected = 0;
        for (int side = 0; side < 180; side++) {
            for (int face = 0; face < 60; face++) {
                if (face != side / 3
                        && Crossings.pierces(
                                x, 3 * side, 3 * Topology.next(side), x, 9 * face, 9 * face + 3, 9 * face + 6)) {
                    expected++;
                }
            }
        }
        assertTrue(expected > 100);
        assertEquals(
                3 * expected,
                Crossings.within(new TriangleMesh(x, IntStream.range(0, 180).toArray())).length);
    }
}
