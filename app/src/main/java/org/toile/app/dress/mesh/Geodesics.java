package org.toile.app.dress.mesh;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector2d;
import org.toile.sim.geometry.Topology;

/** Distances through the sewn cloth, by fast marching: a straight front crosses one triangle at a time. */
public final class Geodesics {
    private record Reached(int vertex, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    private final Surface surface;
    private final IntPredicate within;
    private final double[] distance;
    private final boolean[] passed;
    private final PriorityQueue<Reached> front = new PriorityQueue<>();

    private Geodesics(Surface surface, IntPredicate within) {
        this.surface = surface;
        this.within = within;
        distance = new double[surface.vertexCount()];
        passed = new boolean[distance.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    /** Each vertex's distance from the nearest source, m; infinite where no cloth joins them. */
    public static double[] from(int[] sources, Surface surface) {
        return from(sources, vertex -> 0, vertex -> true, surface);
    }

    /** The same, from sources that each have a distance already, and through some of the vertices only. */
    public static double[] from(int[] sources, IntToDoubleFunction start, IntPredicate within, Surface surface) {
        Geodesics search = new Geodesics(surface, within);
        for (int source : sources) {
            search.offer(source, start.applyAsDouble(source));
        }
        while (!search.front.isEmpty()) {
            search.pass(search.front.remove().vertex);
        }
        return search.distance;
    }

    private void offer(int vertex, double reached) {
        if (!passed[vertex] && reached < distance[vertex] && within.test(vertex)) {
            distance[vertex] = reached;
            front.add(new Reached(vertex, reached));
        }
    }

    private void pass(int vertex) {
        if (passed[vertex]) {
            return;
        }
        passed[vertex] = true;
        for (int corner : surface.cornersOf(vertex)) {
            int previous = Topology.previous(corner);
            offer(surface.vertexAt(Topology.next(corner)), distance[vertex] + surface.sideLength(corner));
            offer(surface.vertexAt(previous), distance[vertex] + surface.sideLength(previous));
            cross(corner);
            cross(previous);
        }
    }

    /** Carries the front from a side, if it has passed both ends, to the corner opposite. */
    private void cross(int side) {
        int from = surface.vertexAt(side);
        int to = surface.vertexAt(Topology.next(side));
        double base = surface.sideLength(side);
        double along = (distance[to] - distance[from]) / base;
        if (passed[from] && passed[to] && Math.abs(along) < 1) {
            Vector2d apex = surface.apex(side);
            double across = Math.sqrt(1 - along * along);
            double foot = apex.x - apex.y * along / across;
            if (foot >= 0 && foot <= base) {
                offer(surface.vertexAt(Topology.previous(side)), distance[from] + along * apex.x + across * apex.y);
            }
        }
    }
}
