package org.toile.sim.springs;

import java.util.Arrays;
import org.toile.sim.geometry.Incidence;

/**
 * Springs listed from both ends, so that each vertex can sum its own. Those of vertex v are numbers {@code start[v]} up
 * to {@code start[v + 1]}.
 *
 * @param other the vertex at the far end of each
 * @param values the same count of numbers for each
 */
public record Links(int[] start, int[] other, double[] values) {
    /** From springs listed once, with two ends and {@code width} values each. */
    static Links of(int[] ends, double[] values, int width, int vertices) {
        Incidence incidence = Incidence.of(ends, vertices);
        int[] places = incidence.places();
        double[] repeated = new double[width * places.length];
        Arrays.setAll(repeated, i -> values[places[i / width] / 2 * width + i % width]);
        return new Links(
                incidence.start(),
                Arrays.stream(places).map(end -> ends[end ^ 1]).toArray(),
                repeated);
    }
}
