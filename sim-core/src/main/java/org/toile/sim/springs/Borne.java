package org.toile.sim.springs;

/**
 * The impulses of one beat, N s.
 *
 * @param impulse of the skin and the floor on each vertex, three numbers each
 * @param pressing the normal part of the skin's
 * @param tensions of each of those restraints, three numbers each
 * @param contacts the same
 */
public record Borne(double[] impulse, double[] pressing, double[] tensions, double[] contacts) {
    static Borne none(int vertices, int tensions, int contacts) {
        return new Borne(
                new double[3 * vertices], new double[vertices], new double[3 * tensions], new double[3 * contacts]);
    }
}
