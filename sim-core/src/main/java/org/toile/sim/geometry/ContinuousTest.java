package org.toile.sim.geometry;

/**
 * Tells whether a vertex and a face, or two edges, meet while their vertices move in straight lines.
 *
 * <p>It advances time for as long as the plane between the closest points still separates every vertex of one feature
 * from every vertex of the other. Any separating plane is a proof, so rounding in the closest points can cause a false
 * hit but not a miss. Each thread needs its own instance.
 */
public final class ContinuousTest {
    public static final double MISS = -1;
    private static final int MOST_ADVANCES = 200;

    /** After a hit: the weights at that time. */
    public final ClosestPoints closest = new ClosestPoints();
    /** After a hit: the last unit direction that separated the first feature from the second. */
    public final double[] normal = new double[3];

    private final double[] now = new double[12];
    private final double[] motion = new double[12];
    private final double[] height = new double[4];
    private final double[] rate = new double[4];

    /**
     * Returns a time in [0, 1] no later than the first touch, or {@link #MISS}.
     *
     * @param vertices the pair's four vertices, from index {@code at}
     * @param gap passing closer than this may count as a hit, and closer than half of it always does
     */
    public double firstHit(double[] start, double[] end, boolean edges, int[] vertices, int at, double gap) {
        for (int k = 0; k < 4; k++) {
            for (int axis = 0; axis < 3; axis++) {
                int source = 3 * vertices[at + k] + axis;
                now[3 * k + axis] = start[source];
                motion[3 * k + axis] = end[source] - start[source];
            }
        }
        double time = 0;
        for (int advance = 0; advance < MOST_ADVANCES; advance++) {
            double distance = closest.measure(now, edges, 0, 1, 2, 3);
            if (distance > 0) {
                normal[0] = closest.x / distance;
                normal[1] = closest.y / distance;
                normal[2] = closest.z / distance;
            }
            double safe = distance > gap ? safeTime(edges ? 2 : 1, gap / 2) : 0;
            if (safe <= 0) {
                return time;
            }
            time += safe;
            if (time > 1) {
                return MISS;
            }
            for (int i = 0; i < 12; i++) {
                now[i] += safe * motion[i];
            }
        }
        return time;
    }

    private double safeTime(int firstCount, double clearance) {
        for (int k = 0; k < 4; k++) {
            height[k] = normal[0] * now[3 * k] + normal[1] * now[3 * k + 1] + normal[2] * now[3 * k + 2];
            rate[k] = normal[0] * motion[3 * k] + normal[1] * motion[3 * k + 1] + normal[2] * motion[3 * k + 2];
        }
        double safe = 2;
        for (int i = 0; i < firstCount; i++) {
            for (int j = firstCount; j < 4; j++) {
                double room = height[i] - height[j] - clearance;
                double closing = rate[j] - rate[i];
                if (room <= 0) {
                    return 0;
                }
                if (closing * safe > room) {
                    safe = room / closing;
                }
            }
        }
        return safe;
    }
}
