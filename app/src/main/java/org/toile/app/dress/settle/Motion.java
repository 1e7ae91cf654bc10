package org.toile.app.dress.settle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.toile.sim.geometry.Scalars;

/** Measures how fast cloth is moving, over several steps so that the turning point of a swing does not pass for rest. */
final class Motion {
    /** Just under half a second, so that rounding adds no step. */
    private static final double WINDOW = 0.499;

    private record Moment(double[] positions, double time) {}

    private final Deque<Moment> moments = new ArrayDeque<>();
    private double speed = Double.POSITIVE_INFINITY;

    /** Of each vertex, the greater of its speeds in the last step and over the window. */
    private final double[] speeds;

    Motion(double[] start) {
        moments.add(new Moment(start, 0));
        speeds = new double[start.length / 3];
        Arrays.fill(speeds, Double.POSITIVE_INFINITY);
    }

    void record(double[] positions, double seconds) {
        Moment last = moments.getLast();
        double now = last.time + seconds;
        moments.add(new Moment(positions, now));
        Moment first = moments.removeFirst();
        while (now - moments.getFirst().time > WINDOW) {
            first = moments.removeFirst();
        }
        moments.addFirst(first);
        speed = Math.max(
                bulkDistance(first.positions, positions) / (now - first.time),
                bulkDistance(last.positions, positions) / seconds);
        for (int vertex = 0; vertex < speeds.length; vertex++) {
            speeds[vertex] = Math.max(
                    Scalars.distance(first.positions, vertex, positions, vertex) / (now - first.time),
                    Scalars.distance(last.positions, vertex, positions, vertex) / seconds);
        }
    }

    /** The share of the vertices that are slower than a speed, m/s. */
    double shareUnder(double limit) {
        int count = 0;
        for (double own : speeds) {
            count += own < limit ? 1 : 0;
        }
        return (double) count / speeds.length;
    }

    /** What 99% of the vertices stay under, m/s. */
    double speed() {
        return speed;
    }

    /** How far 99% of the vertices are, at most, from where they were. */
    static double bulkDistance(double[] before, double[] after) {
        // Only the largest hundredth is kept in order.
        double[] largest = new double[before.length / 300 + 1];
        for (int vertex = 0; vertex < before.length / 3; vertex++) {
            double distance = Scalars.distance(before, vertex, after, vertex);
            if (distance > largest[0]) {
                int found = Arrays.binarySearch(largest, distance);
                int place = (found < 0 ? -found - 1 : found) - 1;
                System.arraycopy(largest, 1, largest, 0, place);
                largest[place] = distance;
            }
        }
        return largest[0];
    }
}
