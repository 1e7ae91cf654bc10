package org.toile.sim.springs;

import org.toile.sim.geometry.Loop;

/** Velocity Verlet: half a kick, a drift, and half a kick. The halves between two substeps are given as one. */
final class Verlet extends Scheme {
    Verlet(SpringModel model, Loop loop) {
        super(model, loop);
    }

    @Override
    void propose(Beat beat, int substep, double[] x, double[] v) {
        kick(beat, substep == 0 ? beat.h() / 2 : beat.h(), x, v);
    }

    @Override
    void finish(Beat beat, double[] x, double[] v) {
        kick(beat, beat.h() / 2, x, v);
        System.arraycopy(mean, 0, v, 0, mean.length);
    }

    private void kick(Beat beat, double seconds, double[] x, double[] v) {
        loop.over(count, GRAIN, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                Forces.on(vertex, model, beat, x, v, mean);
                double scale = seconds / model.mass()[vertex];
                for (int i = 3 * vertex; i < 3 * vertex + 3; i++) {
                    mean[i] = v[i] + scale * mean[i];
                }
            }
        });
    }
}
