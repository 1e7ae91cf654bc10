package org.toile.avatars.rig;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3dc;

/**
 * Binds a mesh to the segments of a body. The arrays are read-only.
 *
 * @param pivots the joint that each segment turns about, as the body stands, by {@link Segment#index}
 * @param segments {@link #INFLUENCES} for each vertex, the heaviest first
 * @param weights of those segments; each vertex's add up to 1
 */
public record Skin(List<Vector3dc> pivots, int[] segments, double[] weights) {
    public static final int INFLUENCES = 4;

    /** Keeps the heaviest of {@code shares[segment][vertex]}, of which each vertex needs one above zero. */
    public static Skin of(List<Vector3dc> pivots, double[][] shares) {
        int count = shares[0].length;
        int[] segments = new int[INFLUENCES * count];
        double[] weights = new double[segments.length];
        for (int vertex = 0; vertex < count; vertex++) {
            int first = INFLUENCES * vertex, end = first + INFLUENCES;
            for (int segment = 0; segment < shares.length; segment++) {
                int at = end;
                while (at > first && weights[at - 1] < shares[segment][vertex]) {
                    at--;
                }
                if (at < end) {
                    System.arraycopy(weights, at, weights, at + 1, end - at - 1);
                    System.arraycopy(segments, at, segments, at + 1, end - at - 1);
                    weights[at] = shares[segment][vertex];
                    segments[at] = segment;
                }
            }
            double sum = 0;
            for (int at = first; at < end; at++) {
                sum += weights[at];
            }
            for (int at = first; at < end; at++) {
                weights[at] /= sum;
            }
        }
        return new Skin(List.copyOf(pivots), segments, weights);
    }

    public Vector3dc pivot(Segment segment) {
        return pivots.get(segment.index());
    }

    /** The segment that a vertex follows most. */
    public Segment owner(int vertex) {
        return Segment.ALL.get(segments[INFLUENCES * vertex]);
    }

    /** Moves the vertices by blending dual quaternions, which keeps a bent or twisted joint from shrinking. */
    public double[] deform(double[] standing, Frames frames) {
        double[] duals = frames.dualQuaternions();
        double[] moved = new double[standing.length];
        double[] q = new double[8];
        for (int vertex = 0; vertex < standing.length / 3; vertex++) {
            blend(vertex, duals, q);
            double x = standing[3 * vertex], y = standing[3 * vertex + 1], z = standing[3 * vertex + 2];
            double twice = 2 / (q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
            // p + 2 (r × (r × p + w p + d) + w d - d.w r), for the real part (r, w) and the dual part d.
            double ux = q[1] * z - q[2] * y + q[3] * x + q[4];
            double uy = q[2] * x - q[0] * z + q[3] * y + q[5];
            double uz = q[0] * y - q[1] * x + q[3] * z + q[6];
            moved[3 * vertex] = x + twice * (q[1] * uz - q[2] * uy + q[3] * q[4] - q[7] * q[0]);
            moved[3 * vertex + 1] = y + twice * (q[2] * ux - q[0] * uz + q[3] * q[5] - q[7] * q[1]);
            moved[3 * vertex + 2] = z + twice * (q[0] * uy - q[1] * ux + q[3] * q[6] - q[7] * q[2]);
        }
        return moved;
    }

    private void blend(int vertex, double[] duals, double[] sum) {
        Arrays.fill(sum, 0);
        int lead = 8 * segments[INFLUENCES * vertex];
        for (int at = INFLUENCES * vertex; at < INFLUENCES * (vertex + 1) && weights[at] > 0; at++) {
            int own = 8 * segments[at];
            double agreement = 0;
            for (int k = 0; k < 4; k++) {
                agreement += duals[lead + k] * duals[own + k];
            }
            double weight = Math.copySign(weights[at], agreement);
            for (int k = 0; k < 8; k++) {
                sum[k] += weight * duals[own + k];
            }
        }
    }
}
