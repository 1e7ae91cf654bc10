package org.toile.sim.cpu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.toile.sim.geometry.DistanceField;

/** Samples the obstacle's field for the cloth's vertices. A step asks for each place several times, so it keeps two. */
final class FieldProbe {
    /** The place, the distance and its gradient. */
    private static final int SAMPLE = 7;

    private final @Nullable DistanceField field;
    private final double[] samples;

    /** For each vertex, which of its two was used last. */
    private final byte[] latest;

    FieldProbe(@Nullable DistanceField field, int vertices) {
        this.field = field;
        samples = new double[field == null ? 0 : 2 * SAMPLE * vertices];
        latest = new byte[vertices];
        Arrays.fill(samples, Double.NaN);
    }

    /** Returns a vertex's distance, which is a metre if there is no field, and writes its gradient. */
    double sample(double[] positions, int vertex, double[] gradient) {
        if (field == null) {
            return 1;
        }
        double z = positions[3 * vertex + 2], x = positions[3 * vertex], y = positions[3 * vertex + 1];
        double[] s = samples;
        int at = SAMPLE * (2 * vertex + latest[vertex]);
        if (s[at] != x || s[at + 1] != y || s[at + 2] != z) {
            latest[vertex] ^= 1;
            at = SAMPLE * (2 * vertex + latest[vertex]);
            if (s[at] != x || s[at + 1] != y || s[at + 2] != z) {
                s[at + 3] = field.sample(x, y, z, gradient);
                s[at + 6] = gradient[2];
                s[at] = x;
                s[at + 1] = y;
                s[at + 2] = z;
                s[at + 4] = gradient[0];
                s[at + 5] = gradient[1];
            }
        }
        gradient[2] = s[at + 6];
        gradient[0] = s[at + 4];
        gradient[1] = s[at + 5];
        return s[at + 3];
    }
}
