package org.toile.app.dress.settle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.toile.sim.geometry.Scalars;

/** Measures how fast cloth is moving, over several steps so that the turning point of a swing does not pass for rest. */
final class Motion {
    private static final int WINDOW = 5;

    private record Moment(double[] positions, double time) {}

    private final Deque<Moment> moments = new ArrayDeque<>();
    private double speed = Double.POSITIVE_INFINITY;

    Motion(double[] start) {
        moments.add(new Moment(start, 0));
    }

    void record(double[] positions, double seconds) {
        Moment last = moments.getLast();
        Moment first = moments.size() == WINDOW ? moments.removeFirst() : moments.getFirst();
        double now = last.time + seconds;
        moments.add(new Moment(positions, now));
        speed = Math.max(
                bulkDistance(first.positions, positions) / (now - first.time),
                bulkDistance(last.positions, positions) / seconds);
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
