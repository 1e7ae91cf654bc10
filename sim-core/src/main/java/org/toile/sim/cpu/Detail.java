package org.toile.sim.cpu;

/** How much of an energy term to work out. */
enum Detail {
    ENERGY,
    /** The gradient too, and a positive semi-definite Hessian that errs on the stiff side. */
    SOLVER,
    /** The gradient and the true Hessian, which the solver's is tested against. */
    EXACT
}
