package org.toile.kernels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.toile.sim.Backend;
import org.toile.sim.StepSettings;

/**
 * A back end's stages, one at a time. Vertices have the solver's numbers, and a pair is its four vertices followed by
 * 1 if they are edges.
 */
public interface Stages {
    record Solution(double[] change, int iterations) {}

    Backend backend();

    /** Finds the contacts and lays out the matrix. */
    void begin(StepSettings settings);

    /** Has the step end where the cloth's vertices have moved by so much. */
    void aim(double[] motion);

    /** The cloth's motion from the start of the step to its end. */
    double[] motion();

    /** Covers the motion, and returns the candidates. */
    Set<List<Integer>> candidates();

    /** Each triangle's view sets, as the last search had them. */
    long[] marks();

    /** The weights of each contact, under its movable vertices. */
    Map<List<Integer>, double[]> contacts();

    /** Each row's columns. */
    List<List<Integer>> pattern();

    /** Returns the energy at the end of the step, and fills the gradient and the matrix there. */
    double assemble();

    double[] gradient();

    /** Entry by entry, in rows of blocks. */
    double[] matrix();

    Solution solve(double tolerance, int mostIterations);

    /** Runs the Newton iterations, and returns the residual. */
    double advance();

    /** The weights, normal and goal of each impact, under its vertices. */
    Map<List<Integer>, double[]> impacts();

    /** Counts the impacts that a retest finds when no vertex has changed: those among the newest candidates. */
    int newImpacts();

    /** Puts the present impacts into zones, and returns how many vertices those have. */
    int formZones();

    /** Runs the whole response, and returns how many vertices ended in zones. */
    int resolve();

    static List<Integer> list(int[] values, int from, int to) {
        return Arrays.stream(values, from, to).boxed().toList();
    }

    static List<List<Integer>> rows(int[] rowStart, int[] columns) {
        return IntStream.range(1, rowStart.length)
                .mapToObj(row -> list(columns, rowStart[row - 1], rowStart[row]))
                .toList();
    }

    /** Two pairs can have the same movable vertices; their weights are added. */
    static Map<List<Integer>, double[]> terms(int count, int[] vertices, double[] weights) {
        Map<List<Integer>, double[]> terms = new HashMap<>();
        for (int at = 0; at < 4 * count; at++) {
            int first = at - at % 4;
            terms.computeIfAbsent(list(vertices, first, first + 4), key -> new double[4])[at % 4] += weights[at];
        }
        return terms;
    }

    static double[] join(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }
}
