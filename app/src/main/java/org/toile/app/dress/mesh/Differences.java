package org.toile.app.dress.mesh;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the values on vertices that best have given differences along edges: a Poisson problem on a graph. */
public final class Differences {
    private static final double TOLERANCE = 1e-6;

    private Differences() {}

    /**
     * Minimises the sum of (value[to] - value[from] - difference)² by conjugate gradients. Where nothing is fixed, the
     * values keep their mean.
     *
     * @param ends from and to of each edge
     * @param values a first guess, which is overwritten except where {@code fixed}
     */
    public static void fit(int[] ends, double[] differences, double[] values, IntPredicate fixed) {
        int[] held = IntStream.range(0, values.length).filter(fixed).toArray();
        double[] residual = new double[values.length];
        for (int edge = 0; edge < differences.length; edge++) {
            double lack = differences[edge] - values[ends[2 * edge + 1]] + values[ends[2 * edge]];
            residual[ends[2 * edge + 1]] += lack;
            residual[ends[2 * edge]] -= lack;
        }
        clear(residual, held);
        double[] direction = residual.clone();
        double[] response = new double[values.length];
        double squared = dot(residual, residual);
        for (int iteration = 0; iteration < values.length && squared > TOLERANCE * TOLERANCE; iteration++) {
            laplacian(ends, direction, response);
            clear(response, held);
            double step = squared / dot(direction, response);
            add(values, 1, step, direction);
            add(residual, 1, -step, response);
            double before = squared;
            squared = dot(residual, residual);
            add(direction, squared / before, 1, residual);
        }
    }

    private static void laplacian(int[] ends, double[] values, double[] into) {
        Arrays.fill(into, 0);
        for (int i = 0; i < ends.length; i += 2) {
            double rise = values[ends[i + 1]] - values[ends[i]];
            into[ends[i + 1]] += rise;
            into[ends[i]] -= rise;
        }
    }

    private static void clear(double[] values, int[] places) {
        for (int place : places) {
            values[place] = 0;
        }
    }

    private static void add(double[] into, double kept, double share, double[] other) {
        for (int i = 0; i < into.length; i++) {
            into[i] = kept * into[i] + share * other[i];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
