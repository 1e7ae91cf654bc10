package org.toile.app.dress.settle;

import org.toile.sim.StepSettings;
import org.toile.sim.geometry.Scalars;

/**
 * Chooses each step of settling: how long it is, how hard it is solved, and with how much friction between the yarns.
 * Time is counted in ticks, which are the shortest steps.
 */
final class Pace {
    static final StepSettings TICK = StepSettings.of(0.1);

    /** Newton iterations of the most exact steps. */
    static final int THOROUGH = 4;

    /** Longer steps with more and shorter solves get further for their cost, once nothing has to be followed closely. */
    private static final int LONGEST_STRIDE = 4;

    private static final int STRIDE_SOLVER_ITERATIONS = 10;

    /** The finest mesh first finds its folds as elastic cloth. */
    private static final int ELASTIC_TICKS = 12;

    /**
     * Then friction between the yarns comes in, by this much a tick, 1/m. Without it, folds trade places for many
     * seconds over next to no energy.
     */
    private static final double HYSTERESIS_STEP = 0.3;

    /** Friction is viscous at the lowest rates, so a long fold may creep on. From here it grows by a factor a tick. */
    private static final double STUBBORN = 24;

    private static final double STUBBORN_GROWTH = 1.02;
    private static final double MOST_HYSTERESIS = 120;

    private final double edge;
    private double hysteresis;

    /** The edge is the mesh's, m. */
    Pace(double edge) {
        this.edge = edge;
    }

    /** For cloth that has found its folds already. */
    void holdFolds() {
        hysteresis = STUBBORN;
    }

    double hysteresis() {
        return hysteresis;
    }

    /** The ticks of a stride in which cloth of that speed, m/s, goes about an edge at most. */
    int stride(double speed) {
        return (int) Scalars.clamp(edge / speed / TICK.seconds(), 2, LONGEST_STRIDE);
    }

    /** Raises the friction between the yarns for so many ticks, which end at the given one. */
    void tighten(int ticks, int until) {
        for (int tick = 0; tick < ticks && (until > ELASTIC_TICKS || hysteresis > 0); tick++) {
            hysteresis = hysteresis < STUBBORN
                    ? hysteresis + HYSTERESIS_STEP
                    : Math.min(MOST_HYSTERESIS, STUBBORN_GROWTH * hysteresis);
        }
    }

    /** A starved solver is given more iterations of both kinds. */
    StepSettings step(int ticks, boolean starved) {
        StepSettings settings = TICK.withSeconds(ticks * TICK.seconds()).withHysteresis(hysteresis);
        if (starved) {
            return settings.withIterations(THOROUGH);
        }
        return ticks == 1
                ? settings
                : settings.withIterations(Math.min(THOROUGH, ticks + 1)).withSolverIterations(STRIDE_SOLVER_ITERATIONS);
    }
}
