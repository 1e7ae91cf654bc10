package org.toile.sim.springs;

import org.toile.sim.geometry.Loop;

/**
 * An integrator. For each substep it proposes a mean velocity, which impulses then correct. The vertex goes at that
 * velocity, and ends with it plus its lead.
 */
abstract class Scheme {
    /** Vertices that are worth handing to another thread. */
    static final int GRAIN = 256;

    final double[] mean;
    final double[] lead;
    final SpringModel model;
    final Loop loop;
    final int count;

    Scheme(SpringModel model, Loop loop) {
        this.model = model;
        this.loop = loop;
        count = model.mass().length;
        mean = new double[3 * count];
        lead = new double[3 * count];
    }

    static Scheme of(SpringModel model, Loop loop) {
        return switch (model.integration()) {
            case VERLET -> new Verlet(model, loop);
            case RK4 -> new RungeKutta(model, loop);
            case KANG -> new Kang(model, loop);
        };
    }

    abstract void propose(Beat beat, int substep, double[] x, double[] v);

    /** Makes the velocities those of the beat's end. */
    void finish(Beat beat, double[] x, double[] v) {}
}
