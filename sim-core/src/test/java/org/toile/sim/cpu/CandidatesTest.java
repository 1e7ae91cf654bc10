package org.toile.sim.cpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toile.sim.Cloth;
import org.toile.sim.Fixtures;
import org.toile.sim.Obstacle;
import org.toile.sim.bench.Shapes;
import org.toile.sim.geometry.ClosestPoints;
import org.toile.sim.geometry.ContinuousTest;
import org.toile.sim.geometry.FeaturePairs;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.Topology;
import org.toile.sim.model.ClothModel;
import org.toile.sim.view.Folded;
import org.toile.sim.view.SelfContact;

class CandidatesTest {
    private final Workers workers = new Workers(1);

    private static State state(Cloth cloth, Obstacle obstacle) {
        State state = new State(new ClothModel(cloth), obstacle);
        state.model.toSolver(cloth.mesh().positions(), 3, state.start);
        return state;
    }

    @ParameterizedTest
    @EnumSource
    void keptPairsHoldTheFirstContactOfBruteForce(Folded shape) {
        State state = state(shape.cloth(), new Obstacle(null, null, -1, Folded.BONES));
        Candidates candidates = new Candidates(state, workers, true, false),
                coned = new Candidates(state, workers, true, false, true);
        Random random = new Random(shape.name().hashCode());
        int contacts = 0;
        for (int step = 0; step < 200; step++) {
            double[] end = Folded.poke(state.model.topology, state.start, step % 2 == 0 ? 0.05 : 0.01, random);
            candidates.cover(end);
            double expected = Folded.bruteForce(state.model.topology, state.start, end);
            assertEquals(expected, first(candidates, state.start, end), 1e-5, "step " + step);
            coned.cover(end);
            assertEquals(expected, first(coned, state.start, end), 1e-5, "with cones, step " + step);
            if (expected > 1) {
                System.arraycopy(end, 0, state.start, 0, end.length);
            } else {
                contacts++;
            }
        }
        assertTrue(contacts >= 10, contacts + " steps made contact");
    }

    @Test
    void aRetestTakesInNewPairsWhoseVerticesTheResponseLeftAlone() {
        State state = state(Fixtures.stack(0.2, 4, 0, 0.02), Obstacle.NONE);
        Candidates candidates = new Candidates(state, workers, true, false);
        ContinuousDetection detection = new ContinuousDetection(state, workers);
        Arrays.setAll(state.end, i -> i % 3 == 1 ? 0.02 - state.start[i] : state.start[i]);
        boolean[] none = new boolean[state.clothCount];
        candidates.cover(state.end);
        assertFalse(detection.detect(candidates.lists, none).isEmpty());
        assertTrue(detection.detect(candidates.lists, none).isEmpty());
    }

    private static double first(Candidates candidates, double[] start, double[] end) {
        ContinuousTest test = new ContinuousTest();
        double first = Double.POSITIVE_INFINITY;
        for (PairList list : candidates.lists) {
            for (int pair = 0; pair < list.count; pair++) {
                double time = test.firstHit(start, end, list.edges[pair], list.vertices, 4 * pair, SelfContact.GAP);
                first = time == ContinuousTest.MISS ? first : Math.min(first, time);
            }
        }
        return first;
    }

    @Test
    void everyPairNearAMovingObstacleIsListedOnce() {
        IndexedMesh ball = new IndexedMesh(Shapes.sphere(0.08, 6));
        State state = state(Fixtures.stack(0.2, 8, 0.08), new Obstacle(ball, null, -1));
        Candidates candidates = new Candidates(state, workers, false, true);
        Topology cloth = state.model.topology;
        int[] ballTriangles = Arrays.stream(ball.topology().triangles)
                .map(v -> v + state.clothCount)
                .toArray();
        Random random = new Random(1);
        for (int step = 0; step < 30; step++) {
            double[] end = Folded.poke(cloth, state.start, 0.005, random);
            double shift = step % 3 == 0 ? 0.002 : 0.0002;
            Arrays.setAll(end, i -> end[i] + (i >= 3 * state.clothCount && i % 3 == 0 ? shift : 0));
            candidates.cover(end);
            System.arraycopy(end, 0, state.start, 0, end.length);
            Set<List<Integer>> listed = new HashSet<>();
            for (PairList list : candidates.lists) {
                for (int at = 0; at < 4 * list.count; at += 4) {
                    assertTrue(listed.add(
                            Arrays.stream(list.vertices, at, at + 4).boxed().toList()));
                }
            }
            List<List<Integer>> near = new ArrayList<>();
            ClosestPoints closest = new ClosestPoints();
            FeaturePairs all = new FeaturePairs(cloth.triangles, cloth.owned, ballTriangles, ball.topology().owned) {
                @Override
                protected void pair(boolean edges, int a, int b, int c, int d) {
                    if (closest.measure(end, edges, a, b, c, d) < state.obstacleThickness) {
                        near.add(List.of(a, b, c, d));
                    }
                }
            };
            for (int pair = 0; pair < cloth.owned.length * ballTriangles.length / 3; pair++) {
                all.visit(pair % cloth.owned.length, pair / cloth.owned.length);
            }
            assertFalse(near.isEmpty());
            assertTrue(listed.containsAll(near), "step " + step);
        }
    }
}
