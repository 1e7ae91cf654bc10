package org.toile.sim.cpu;

import java.util.List;
import org.toile.sim.cpu.ContinuousDetection.Impact;
import org.toile.sim.geometry.DisjointSets;

/**
 * The last resort against impacts: vertices that keep colliding move as one. A zone only translates, since vertices
 * that go in straight lines between two turned poses are not rigid on the way. One that touches the obstacle moves with
 * it.
 */
final class ImpactZones {
    private final State state;
    private final DisjointSets zones;
    private final boolean[] member;
    private final double[] wanted;

    ImpactZones(State state) {
        this.state = state;
        zones = new DisjointSets(state.tangled.length);
        member = new boolean[state.tangled.length];
        wanted = state.moved.clone();
    }

    /** Merges the impacts into the zones and moves those that grew; returns false if none did. */
    boolean absorb(List<Impact> impacts, boolean[] changed) {
        boolean grown = false;
        for (Impact impact : impacts) {
            for (int vertex : impact.vertices()) {
                grown |= zones.find(vertex) != zones.find(impact.vertices()[0]);
                zones.join(vertex, impact.vertices()[0]);
                member[vertex] = true;
            }
        }
        // A zone's lowest member is cloth. Each gets its momentum and mass, with the obstacle all but infinitely heavy.
        double[] sums = new double[4 * state.clothCount];
        boolean[] anchored = new boolean[state.clothCount];
        for (int vertex = member.length - 1; vertex >= 0; vertex--) {
            if (member[vertex]) {
                int zone = zones.find(vertex);
                boolean fixed = vertex >= state.clothCount;
                anchored[zone] |= fixed;
                double mass = fixed ? 1 : anchored[zone] ? 0 : state.model.mass[vertex];
                for (int axis = 0; axis < 3; axis++) {
                    sums[4 * zone + axis] += mass * wanted[3 * vertex + axis];
                }
                sums[4 * zone + 3] += mass;
            }
        }
        for (int vertex = 0; vertex < state.clothCount; vertex++) {
            for (int axis = 0; member[vertex] && axis < 3; axis++) {
                int zone = zones.find(vertex);
                double end = state.start[3 * vertex + axis] + sums[4 * zone + axis] / sums[4 * zone + 3];
                changed[vertex] |= end != state.end[3 * vertex + axis];
                state.end[3 * vertex + axis] = end;
            }
        }
        for (Impact impact : impacts) {
            changed[Math.min(impact.vertices()[0], impact.vertices()[3])] = true;
        }
        return grown;
    }

    int size() {
        int size = 0;
        for (int vertex = 0; vertex < state.clothCount; vertex++) {
            size += member[vertex] ? 1 : 0;
        }
        return size;
    }
}
