package org.toile.sim.springs;

import org.toile.sim.geometry.Loop;

/** The classical method of the fourth order. */
final class RungeKutta extends Scheme {
    /** The weight of each stage's slopes, and the share of the substep at which the next stage is taken. */
    private static final double[] WEIGHT = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    private static final double[] NEXT = {0.5, 0.5, 1, 0};

    /** A stage reads one of each pair and writes the other. */
    private final double[][] places;

    private final double[][] speeds;

    RungeKutta(SpringModel model, Loop loop) {
        super(model, loop);
        places = new double[2][3 * count];
        speeds = new double[2][3 * count];
    }

    @Override
    void propose(Beat beat, int substep, double[] x, double[] v) {
        for (int number = 0; number < WEIGHT.length; number++) {
            int stage = number;
            loop.over(count, GRAIN, (from, to) -> take(stage, beat, x, v, from, to));
        }
    }

    private void take(int stage, Beat beat, double[] x, double[] v, int from, int to) {
        double[] place = stage == 0 ? x : places[stage % 2], speed = stage == 0 ? v : speeds[stage % 2];
        double[] nextPlace = places[1 - stage % 2], nextSpeed = speeds[1 - stage % 2];
        double weight = WEIGHT[stage], share = NEXT[stage], h = beat.h();
        for (int vertex = from; vertex < to; vertex++) {
            Forces.on(vertex, model, beat, place, speed, nextSpeed);
            double scale = h / model.mass()[vertex];
            for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
                double gain = scale * nextSpeed[i];
                mean[i] = (stage == 0 ? 0 : mean[i]) + weight * speed[i];
                lead[i] = (stage == 0 ? v[i] : lead[i]) + weight * (gain - speed[i]);
                nextPlace[i] = x[i] + share * h * speed[i];
                nextSpeed[i] = v[i] + share * gain;
            }
        }
    }
}
