package org.toile.sim.cpu;

import java.util.Arrays;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.geometry.Scalars;

/** Finds where backward Euler would end the step, by a few Newton iterations with a line search. */
final class Integrator {
    /** No vertex outruns the obstacle by more than this share of the mean edge, which bounds the pairs to test. */
    static final double MOST_MOTION = 0.8;

    static final double FREE_MOTION = 5;
    static final double TOLERANCE = 0.1;

    static final int MOST_HALVINGS = 5;

    final ConjugateGradients solver;
    int solverIterations;
    double residual;

    private final State state;
    private final Assembly assembly;
    private final Workers workers;
    private final StageClock clock;
    private final double[] change;
    private final double[] trial;
    private final double weight;
    private double most;

    Integrator(State state, Assembly assembly, Workers workers, StageClock clock) {
        this.state = state;
        this.assembly = assembly;
        this.workers = workers;
        this.clock = clock;
        solver = new ConjugateGradients(state.model, assembly.matrix, workers);
        change = new double[3 * state.clothCount];
        trial = state.start.clone();
        weight = StepSettings.GRAVITY * Arrays.stream(state.model.mass).sum();
    }

    /** Writes the cloth's part of {@code state.end}. */
    void advance(StepSettings settings) {
        boolean collides = settings.selfCollision() || !state.obstacle.equals(Obstacle.NONE);
        most = (collides ? MOST_MOTION : FREE_MOTION) * state.model.meanEdge + state.obstacleMotion();
        int length = change.length;
        System.arraycopy(state.end, length, trial, length, trial.length - length);
        copy(state.start, state.end);
        double standing = settings.iterations() == 0 ? assembly.evaluate(state.end, Detail.ENERGY) : 0;
        // Starting where the cloth would coast to lets the first solve correct the stretch that turning causes.
        // Its contacts may go only so much deeper than they began, so a moving obstacle pushes it ahead.
        propose(state.start, state.velocity, settings.seconds() / (1 + settings.drag() * settings.seconds()));
        copy(trial, state.end);
        double energy = assembly.evaluate(state.end, Detail.SOLVER);
        solverIterations = 0;
        for (int iteration = 0; iteration < settings.iterations(); iteration++) {
            assembly.gather();
            clock.charge(StageClock.Stage.ASSEMBLY);
            if (iteration == 0) {
                solver.projectCoarse(state.end);
                // Factorising is serial, and this is the one job of the step that can be done beside it.
                System.arraycopy(state.start, 0, trial, 0, length);
                standing = assembly.energyBeside(trial, solver::factoriseCoarse);
            }
            solverIterations +=
                    solver.solve(assembly.gradient, change, TOLERANCE, settings.solverIterations(iteration));
            clock.charge(StageClock.Stage.SOLVE);
            boolean last = iteration == settings.iterations() - 1;
            if (last) {
                residual = residual(settings);
            }
            energy = search(energy, last ? Detail.ENERGY : Detail.SOLVER);
        }
        if (energy > standing) {
            // Coasting did harm that the iterations could not undo. Going only part of the way keeps the energy
            // falling.
            for (int i = 0; i < length; i++) {
                change[i] = (state.end[i] - state.start[i]) / 2;
                state.end[i] = state.start[i];
            }

            search(standing, Detail.ENERGY);
        }
        clock.charge(StageClock.Stage.ASSEMBLY);
    }

    private double search(double energy, Detail detail) {
        double share = 1;
        double reached;
        int halvings = 0;
        do {
            propose(state.end, change, share);
            // The whole step is mostly taken. A shorter one is likelier to be refused too, and is first only tried.
            reached = assembly.evaluate(trial, halvings == 0 ? detail : Detail.ENERGY);
            share /= 2;
        } while (!(reached <= energy) && halvings++ < MOST_HALVINGS);

        if (Double.isNaN(reached)) {
            throw new ArithmeticException("the cloth's energy is not a number");
        }
        copy(trial, state.end);
        return halvings == 0 || detail == Detail.ENERGY ? reached : assembly.evaluate(state.end, detail);
    }

    /** Each worker copies its own vertices, which keeps them in its cache. */
    private void copy(double[] source, double[] target) {
        workers.sum(state.clothCount, 512, (from, to, worker) -> {
            System.arraycopy(source, 3 * from, target, 3 * from, 3 * (to - from));
            return 0;
        });
    }

    /** Sets the trial to the present end plus a share of a direction, held back locally where that is too far. */
    private void propose(double[] present, double[] direction, double share) {
        workers.sum(state.clothCount, 512, (from, to, worker) -> {
            for (int i = 3 * from; i < 3 * to; i++) {
                trial[i] = state.end[i] + share * direction[i];
            }
            for (int vertex = from; vertex < to; vertex++) {
                double motion = Scalars.distance(trial, vertex, state.start, vertex);
                for (int i = 3 * vertex; motion > most && i < 3 * vertex + 3; i++) {
                    trial[i] = state.start[i] + (trial[i] - state.start[i]) * most / motion;
                }
            }
            assembly.vertexTerms.restrain(state.end, trial, from, to);
            return 0;
        });
        assembly.contacts.restrain(present, trial, state.model.mass, workers);
    }

    /** The gradient without inertia and drag is the static force out of balance. */
    private double residual(StepSettings settings) {
        double unbalanced = workers.sum(
                state.model.patchStart.length - 1, 16, (from, to, worker) -> unbalanced(settings, from, to));
        return unbalanced / weight;
    }

    private double unbalanced(StepSettings settings, int fromPatch, int toPatch) {
        int[] patchStart = state.model.patchStart;
        double h = settings.seconds();
        double[] net = new double[3];
        double unbalanced = 0;
        for (int patch = fromPatch; patch < toPatch; patch++) {
            net[0] = net[1] = net[2] = 0;
            for (int vertex = patchStart[patch]; vertex < patchStart[patch + 1]; vertex++) {
                double momentum = state.model.mass[vertex] / h;

                for (int axis = 0, i = 3 * vertex; axis < 3; axis++, i++) {
                    double inertia = (state.end[i] - state.start[i]) * (1 / h + settings.drag()) - state.velocity[i];
                    net[axis] += assembly.gradient[i] - momentum * inertia;
                }
            }
            unbalanced += Scalars.length(net[0], net[1], net[2]);
        }
        return unbalanced;
    }
}
