package org.toile.sim;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The conditions of one step.
 *
 * @param seconds its length
 * @param gravity downward acceleration, m/s²
 * @param drag the rate at which velocity decays, 1/s
 * @param wind m/s; zero leaves the air out altogether
 * @param firmness scales the resistance to compression: 1 for real cloth, less to let surplus cloth lie smooth
 * @param grip the pressure beyond which friction grows no further, Pa; infinite for real cloth
 * @param hysteresis the change of curvature that friction between the yarns can hold, 1/m; 0 for elastic cloth
 * @param selfCollision whether cloth meets cloth
 * @param iterations the most Newton iterations
 * @param solverIterations the most iterations of conjugate gradients in each of those
 */
public record StepSettings(
        double seconds,
        double gravity,
        double drag,
        Vector3dc wind,
        double firmness,
        double grip,
        double hysteresis,
        boolean selfCollision,
        int iterations,
        int solverIterations) {
    public static final double GRAVITY = 9.81;

    private static final double LONGEST_CREEP = 0.1;

    /** More would refine a solution that the next Newton iteration changes anyway. */
    public static final int SOLVER_ITERATIONS = 20;

    /** With the usual limit on each solve. */
    public StepSettings(
            double seconds,
            double gravity,
            double drag,
            Vector3dc wind,
            double firmness,
            double grip,
            double hysteresis,
            boolean selfCollision,
            int iterations) {
        this(seconds, gravity, drag, wind, firmness, grip, hysteresis, selfCollision, iterations, SOLVER_ITERATIONS);
    }

    /** Real cloth under gravity with no drag. */
    public static StepSettings of(double seconds) {
        return new StepSettings(seconds, GRAVITY, 0, new Vector3d(), 1, Double.POSITIVE_INFINITY, 0, true, 2);
    }

    public StepSettings withSeconds(double value) {
        return new StepSettings(
                value, gravity, drag, wind, firmness, grip, hysteresis, selfCollision, iterations, solverIterations);
    }

    public StepSettings withGravity(double value) {
        return new StepSettings(
                seconds, value, drag, wind, firmness, grip, hysteresis, selfCollision, iterations, solverIterations);
    }

    public StepSettings withDrag(double value) {
        return new StepSettings(
                seconds, gravity, value, wind, firmness, grip, hysteresis, selfCollision, iterations, solverIterations);
    }

    public StepSettings withWind(Vector3dc value) {
        return new StepSettings(
                seconds, gravity, drag, value, firmness, grip, hysteresis, selfCollision, iterations, solverIterations);
    }

    public StepSettings withFirmness(double value) {
        return new StepSettings(
                seconds, gravity, drag, wind, value, grip, hysteresis, selfCollision, iterations, solverIterations);
    }

    public StepSettings withGrip(double value) {
        return new StepSettings(
                seconds, gravity, drag, wind, firmness, value, hysteresis, selfCollision, iterations, solverIterations);
    }

    public StepSettings withHysteresis(double value) {
        return new StepSettings(
                seconds, gravity, drag, wind, firmness, grip, value, selfCollision, iterations, solverIterations);
    }

    public StepSettings withSelfCollision(boolean value) {
        return new StepSettings(
                seconds, gravity, drag, wind, firmness, grip, hysteresis, value, iterations, solverIterations);
    }

    public StepSettings withIterations(int value) {
        return new StepSettings(
                seconds, gravity, drag, wind, firmness, grip, hysteresis, selfCollision, value, solverIterations);
    }

    public StepSettings withSolverIterations(int value) {
        return new StepSettings(
                seconds, gravity, drag, wind, firmness, grip, hysteresis, selfCollision, iterations, value);
    }

    /** The limit on one Newton iteration's solve. The first of many has only the stiff errors of coasting to remove. */
    public int solverIterations(int iteration) {
        return iteration == 0 && iterations > 2 ? Math.max(1, solverIterations / 3) : solverIterations;
    }

    /**
     * Friction is a spring up to the slip that creeping makes in this time. It is capped, or a longer step would let what
     * sticks slip further.
     */
    public double creepSeconds() {
        return Math.min(seconds, LONGEST_CREEP);
    }
}
