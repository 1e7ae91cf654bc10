package org.toile.sim;

/** Which method moves the cloth. */
public sealed interface Solver {
    /** Backward Euler with the contacts in one linear system. It is the default, and the one to check a fit with. */
    Solver IMPLICIT = new Implicit();

    /** How springs are followed through time. */
    enum Integration {
        /** Velocity Verlet: of the second order, for one evaluation of the forces. */
        VERLET,
        /** Runge-Kutta of the fourth order, for four. */
        RK4,
        /** Kang's approximation of backward Euler, which takes longer substeps and makes the cloth sluggish. */
        KANG
    }

    /** How springs find the body. */
    enum BodyCollisions {
        /** In depth and normal maps of its front and back, and by rays where those cannot see. */
        MAPS,
        RAYS
    }

    record Implicit() implements Solver {}

    /**
     * Masses and springs, with no linear solve. Strain and pressure are approximate, and creases are not held.
     *
     * @param live whether to give up, for speed, some stiffness and the guarantee against crossing the body
     */
    record Springs(Integration integration, BodyCollisions bodyCollisions, boolean live) implements Solver {
        public Springs(Integration integration, BodyCollisions bodyCollisions) {
            this(integration, bodyCollisions, false);
        }
    }
}
