package org.toile.sim.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.Topology;
import org.toile.sim.geometry.TriangleMesh;

class SelfContactTest {
    private static final Views LINES = new Views(Folded.BONES, false);
    private static final Views POINT = new Views(List.of(ViewLine.point(new Vector3d(0, 0.03, 0))), false);
    private static final List<Views> ALL = List.of(Views.NONE, LINES, POINT, new Views(Folded.BONES, true));

    @ParameterizedTest
    @EnumSource
    void viewsAndConesFindTheFirstContactOfBruteForce(Folded shape) {
        TriangleMesh mesh = shape.cloth().mesh();
        assertEquals(0, Crossings.within(mesh).length);
        Topology topology = new Topology(mesh.triangles(), mesh.vertexCount());
        List<SelfContact> detectors = ALL.stream()
                .flatMap(views -> Stream.of(new SelfContact(mesh, views), new SelfContact(mesh, views, true)))
                .toList();
        Random random = new Random(shape.name().hashCode());
        double[] start = mesh.positions();
        int contacts = 0;
        for (int trial = 0; trial < 120; trial++) {
            double[] end = Folded.poke(topology, start, 0.05, random);
            double expected = Folded.bruteForce(topology, start, end);
            // Carrying the whole cloth along changes no contact, but does change what the views see.
            double[] carried = end.clone();
            double drift = 0.02 * (trial % 3);
            Arrays.setAll(carried, i -> end[i] + drift);
            for (SelfContact detector : detectors) {
                assertEquals(expected, detector.first(start, carried).time(), 1e-5, "trial " + trial);
            }
            contacts += expected <= 1 ? 1 : 0;
            // The cloth grows more crumpled as the trials go on.
            start = expected > 1 && trial % 2 == 0 ? end : start;
        }
        assertTrue(contacts >= 10 && contacts <= 110, contacts + " of the trials made contact");
    }

    @Test
    void aBallSeenFromInsideNeedsNoTestAtAll() {
        TriangleMesh ball = Shapes.sphere(0.1, 12);
        double[] grown = Arrays.stream(ball.positions()).map(x -> 1.1 * x).toArray();
        assertEquals(
                0, new SelfContact(ball, POINT).first(ball.positions(), grown).tests());
        assertTrue(
                new SelfContact(ball, Views.NONE).first(ball.positions(), grown).tests() > 1000);
    }

    @Test
    void aLineClearsMostOfASkirt() {
        TriangleMesh skirt = Shapes.revolve(t -> 0.2 - 0.1 * t, t -> 0.4 * t - 0.1, 30, 60);
        double[] x = skirt.positions();
        long plain = new SelfContact(skirt, Views.NONE).first(x, x).tests();
        long culled = new SelfContact(skirt, LINES).first(x, x).tests();
        assertTrue(culled < plain / 6, culled + " of " + plain);
    }

    @Test
    void theInnerTurnOfARolledHemIsViolatedUntilItUnrolls() {
        TriangleMesh rolled = Folded.ROLLED_HEM.cloth().mesh();
        SelfContact detector = new SelfContact(rolled, LINES);
        // Two rows in from the hem: no triangle there touches the opening.
        int[] row = IntStream.range(2 * 28, 3 * 28).toArray();
        detector.first(rolled.positions(), rolled.positions());
        assertTrue(Arrays.stream(row).allMatch(detector.culling::isViolated));
        double[] straight = Shapes.revolve(t -> 0.1, t -> 0.5 * t, 28, 14).positions();
        detector.first(straight, straight);
        assertFalse(Arrays.stream(row).anyMatch(detector.culling::isViolated));
    }
}
