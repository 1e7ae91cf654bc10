package org.toile.sim.springs;

/**
 * The substeps between two searches for collisions, and what holds for all of them.
 *
 * @param h one substep, s
 * @param drag 1/s
 * @param damping of an edge over its stiffness, s
 * @param firmness scales the stiffness of squeezed springs
 * @param mostSpeed m/s
 * @param grip the most pressure that friction is worked out from, Pa
 * @param floor its height, or negative infinity
 * @param inertia from {@link SpringModel#inertia}
 * @param forces from outside on each vertex, N
 */
public record Beat(
        int substeps,
        double h,
        double drag,
        double damping,
        double firmness,
        double mostSpeed,
        double grip,
        double floor,
        double[] inertia,
        double[] forces) {}
