package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.Obstacle;
import org.toile.sim.StepSettings;
import org.toile.sim.cpu.Constants;
import org.toile.sim.cpu.StageClock.Stage;

/** Finds where backward Euler would end the step, by a few Newton iterations with a line search. */
final class Integrator {
    final ConjugateGradients solver;

    private final State state;
    private final Assembly assembly;
    private final Consumer<Stage> finished;
    private final DeviceArray change;
    private final DeviceArray trial;
    private final DeviceArray patchStart;

    private final double weight;
    private double most;

    Integrator(State state, Assembly assembly, Consumer<Stage> finished) {
        this.state = state;
        this.assembly = assembly;
        this.finished = finished;
        solver = new ConjugateGradients(state, assembly.matrix);
        change = state.gpu.vectors().resize(state.clothCount);
        trial = state.gpu.vectors().resize(state.pointCount);
        patchStart = state.gpu.ints().set(state.model.patchStart);

        weight = Arrays.stream(state.model.mass).sum() * StepSettings.GRAVITY;
    }

    /** Writes the cloth's part of {@code state.end}. */
    void advance(StepSettings settings, double obstacleMotion) {
        boolean collides = settings.selfCollision() || !state.obstacle.equals(Obstacle.NONE);
        most = (collides ? Constants.MOST_MOTION : Constants.FREE_MOTION) * state.model.meanEdge + obstacleMotion;
        DeviceArray end = state.ofCloth(state.end).copy(state.start);
        trial.copy(state.end);
        Tally tally = state.tally;
        tally.clear();
        assembly.evaluate(state.end, settings, false, Tally.Energy.STANDING);
        propose(state.start, state.velocity, settings.seconds() / (1 + settings.drag() * settings.seconds()));
        end.copy(trial);
        assembly.evaluate(state.end, settings, true, Tally.Energy.COASTING);
        DoubleSupplier energy = () -> tally.of(Tally.Energy.COASTING);
        for (int iteration = 0; iteration < settings.iterations(); iteration++) {
            assembly.gather();
            finished.accept(Stage.ASSEMBLY);
            if (iteration == 0) {
                solver.prepareCoarse(state.end);
            }
            solver.solve(
                    assembly.gradient,
                    change,
                    Constants.TOLERANCE,
                    ConjugateGradients.equivalent(settings.solverIterations(iteration)));
            boolean last = iteration == settings.iterations() - 1;
            if (last) {
                measureResidual(settings);
            }
            double reached = search(settings, energy, !last);
            energy = () -> reached;
            finished.accept(Stage.SOLVE);
        }
        double standing = (settings.iterations() == 0 ? tally.fetch() : tally).of(Tally.Energy.STANDING);
        if (energy.getAsDouble() > standing) {
            // Coasting did harm that the iterations could not undo, so only part of the way is tried.
            state.combine(change, 0.5, state.end, -0.5, state.start);
            end.copy(state.start);
            search(settings, () -> standing, false);
        }
        finished.accept(Stage.ASSEMBLY);
    }

    /** The energy to get under may be one that the first trial fetches. */
    private double search(StepSettings settings, DoubleSupplier energy, boolean withDerivatives) {
        double reached = Double.NaN;
        for (int halvings = 0;
                halvings <= Constants.MOST_SEARCH_HALVINGS && !(reached <= energy.getAsDouble());
                halvings++) {
            propose(state.end, change, Math.scalb(1.0, -halvings));
            assembly.evaluate(trial, settings, withDerivatives, Tally.Energy.TRIAL);
            reached = state.tally.fetch().of(Tally.Energy.TRIAL);
        }
        if (Double.isNaN(reached)) {
            throw new DeviceException("the cloth's energy on the GPU is not a number");
        }
        state.ofCloth(state.end).copy(trial);
        return reached;
    }

    private void propose(DeviceArray present, DeviceArray direction, double share) {
        Struct around = assembly.vertexTerms.surroundings;
        state.gpu.launch("integratorPropose", state.clothCount, state, around, direction, share, most, trial);
        assembly.contacts.restrain(present, trial);
    }

    void measureResidual(StepSettings settings) {
        int threads = (patchStart.size() - 1) * Workspace.WARP;
        state.gpu.launch(
                "integratorResidual",
                threads,
                state,
                VertexTerms.pack(settings),
                patchStart,
                assembly.gradient,
                state.reduction.over(threads),
                state.tally.placeOfUnbalanced());
    }

    /** The force out of balance when it was last measured, as a share of the weight. */
    double residual() {
        return state.tally.unbalanced() / weight;
    }
}
