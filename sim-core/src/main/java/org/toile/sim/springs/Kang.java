package org.toile.sim.springs;

import java.util.stream.IntStream;
import org.toile.sim.geometry.Loop;

/**
 * Backward Euler as Kang and others approximate it. Each spring is taken to be as stiff across as along, and each
 * neighbour's change of velocity is guessed as if it moved alone:
 *
 * <pre>
 * F' = F + h Σk (v' - v)     guess = h F' / (m + h² Σk)     change = guess + h² Σ(k guess') / (m + h² Σk)
 * </pre>
 */
final class Kang extends Scheme {
    private final double[] guess;
    private final double[] stiffness;

    Kang(SpringModel model, Loop loop) {
        super(model, loop);
        guess = new double[3 * count];
        stiffness = IntStream.range(0, count).mapToDouble(model::stiffnessAt).toArray();
    }

    @Override
    void propose(Beat beat, int substep, double[] x, double[] v) {
        double h = beat.h();
        loop.over(count, GRAIN, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                Forces.on(vertex, model, beat, x, v, guess);
                addNeighbours(vertex, v, h, guess);
                double scale = h / (model.mass()[vertex] + h * h * stiffness[vertex]);
                for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
                    guess[i] = scale * (guess[i] - h * stiffness[vertex] * v[i]);
                    mean[i] = v[i] + guess[i];
                }
            }
        });
        loop.over(count, GRAIN, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                addNeighbours(vertex, guess, h * h / (model.mass()[vertex] + h * h * stiffness[vertex]), mean);
            }
        });
    }

    /** Adds scale Σ(k value') to a vertex's part of {@code out}. */
    private void addNeighbours(int vertex, double[] values, double scale, double[] out) {
        Links edges = model.edges();
        double x = 0, y = 0, z = 0;
        for (int link = edges.start()[vertex]; link < edges.start()[vertex + 1]; link++) {
            int b = 3 * edges.other()[link];
            double k = edges.values()[3 * link + 1];
            z += k * values[b + 2];
            x += k * values[b];
            y += k * values[b + 1];
        }
        out[3 * vertex] += scale * x;
        out[3 * vertex + 1] += scale * y;
        out[3 * vertex + 2] += scale * z;
    }
}
