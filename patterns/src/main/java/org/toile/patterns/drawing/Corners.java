package org.toile.patterns.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;

/** Finds the corners of an outline by angle. */
public final class Corners {
    private static final double SHARP = Math.toRadians(35);
    private static final double BLUNT = Math.toRadians(10);

    /** A straight run this long is an edge, not one step of a curve, m. */
    private static final double RUN = 0.06;

    private Corners() {}

    /** The indices of the points that turn sharply, or turn far more than the curve on either side of them. */
    public static List<Integer> of(Ring ring) {
        return IntStream.range(0, ring.size())
                .filter(i -> {
                    double turn = Math.abs(turn(ring, i));
                    return turn > SHARP
                            || (turn > BLUNT && standsOut(ring, i, -1, turn) && standsOut(ring, i, 1, turn));
                })
                .boxed()
                .toList();
    }

    private static boolean standsOut(Ring ring, int index, int step, double turn) {
        double next = Math.abs(turn(ring, index + step));
        return turn > 2.5 * next || next > SHARP || ring.point(index).distance(ring.point(index + step)) > RUN;
    }

    /** Radians, positive to the left. */
    public static double turn(Ring ring, int index) {
        return Angle.normalize(
                ring.segment(index).angle() - ring.segment(index - 1).angle());
    }
}
