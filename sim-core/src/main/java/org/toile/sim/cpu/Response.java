package org.toile.sim.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toile.sim.cpu.ContinuousDetection.Impact;

/**
 * Changes the step's end until nothing meets on the way there: by inelastic projection, and where a few rounds of that
 * do not do, by impact zones. Each round retests only the pairs of the vertices that it moved.
 */
final class Response {
    static final int PROJECTION_ROUNDS = 8;
    private static final int SWEEPS = 8;

    int impacts;
    int zoneVertices;

    private final State state;
    private final StageClock clock;
    private final ContinuousDetection detection;
    private final boolean[] changed;

    Response(State state, Workers workers, StageClock clock) {
        this.state = state;
        this.clock = clock;
        detection = new ContinuousDetection(state, workers);
        changed = new boolean[state.tangled.length];
    }

    /** Returns false if the step is too long to be resolved, which only a moving obstacle can bring about. */
    boolean resolve(Candidates candidates) {
        candidates.cover(state.end);
        List<Impact> found = detection.detect(candidates.lists, null);
        clock.charge(StageClock.Stage.CONTINUOUS_DETECTION);
        impacts = found.size();
        zoneVertices = 0;
        List<Impact> all = new ArrayList<>();
        for (int round = 0; round < PROJECTION_ROUNDS && !found.isEmpty(); round++) {
            all.addAll(found);
            project(all);
            found = retest(candidates);
        }
        if (!found.isEmpty()) {
            ImpactZones zones = new ImpactZones(state);
            while (!found.isEmpty() && zones.absorb(found, changed)) {
                found = retest(candidates);
            }
            zoneVertices = zones.size();
        }
        clock.charge(StageClock.Stage.RESPONSE);
        return found.isEmpty();
    }

    private List<Impact> retest(Candidates candidates) {
        candidates.cover(state.end);
        List<Impact> found = detection.detect(candidates.lists, changed);
        Arrays.fill(changed, false);
        return found;
    }

    private void project(List<Impact> all) {
        boolean moving = true;
        for (int sweep = 0; sweep < SWEEPS && moving; sweep++) {
            moving = false;
            for (Impact impact : all) {
                double shortfall = impact.goal();
                for (int k = 0; k < 4; k++) {
                    for (int axis = 0; axis < 3; axis++) {
                        shortfall -= impact.weights()[k]
                                * impact.normal()[axis]
                                * state.end[3 * impact.vertices()[k] + axis];
                    }
                }
                if (shortfall > 0.1 * impact.goal()) {
                    separate(
                            state.end,
                            state.model.mass,
                            impact.vertices(),
                            impact.weights(),
                            0,
                            impact.normal(),
                            0,
                            shortfall);
                    moving = true;
                    for (int vertex : impact.vertices()) {
                        changed[vertex] = true;
                    }
                }
            }
        }
        // An impact that was left alone has to be found again.
        all.forEach(impact -> changed[Math.min(impact.vertices()[0], impact.vertices()[3])] = true);
    }

    /**
     * Moves a pair apart along a normal by the least change that keeps its momentum. Vertices without a mass stay.
     */
    static void separate(
            double[] x, double[] mass, int[] vertices, double[] weights, int at, double[] normal, int n, double by) {
        double mobility = 0;
        for (int k = at; k < at + 4; k++) {
            if (vertices[k] >= 0 && vertices[k] < mass.length) {
                mobility += weights[k] * weights[k] / mass[vertices[k]];
            }
        }
        for (int k = at; k < at + 4; k++) {
            if (vertices[k] >= 0 && vertices[k] < mass.length) {
                double share = by * weights[k] / (mass[vertices[k]] * mobility);
                for (int axis = 0; axis < 3; axis++) {
                    x[3 * vertices[k] + axis] += share * normal[n + axis];
                }
            }
        }
    }
}
