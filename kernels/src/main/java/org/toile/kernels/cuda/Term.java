package org.toile.kernels.cuda;

import org.toile.kernels.driver.Struct;
import org.toile.sim.StepSettings;

/** One kind of energy. */
interface Term {
    /** How many threads evaluate it. */
    int count();

    /** Launches them with the given {@code Evaluation} of stencils.cuh. */
    void evaluate(Struct evaluation, StepSettings settings);
}
