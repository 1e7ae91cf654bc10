package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.sim.StepSettings;

/** Close vertex-face and edge-edge pairs, each with the weights, normal and friction that it had as the step began. */
final class Contacts implements Term {
    /** The CPU needs one sweep, since there each contact sees the corrections before it. */
    private static final int RESTRAINING_ROUNDS = 2;

    final Stencils stencils;
    final DeviceArray derivatives;

    private final State state;
    private final DeviceArray data;
    private final Projection projection;

    Contacts(State state) {
        this.state = state;
        stencils = new Stencils(state);
        data = state.gpu.records(6);
        derivatives = state.gpu.records(Stencils.DERIVATIVES);
        projection = new Projection(state, stencils, "contacts", RESTRAINING_ROUNDS);
    }

    void set(DeviceArray pairs, double grip) {
        stencils.resize(pairs.size());
        derivatives.resize(count());
        state.gpu.launch("contactsSet", count(), state, pairs, grip, stencils, data.resize(count()));
        stencils.index();
    }

    @Override
    public int count() {
        return stencils.count();
    }

    @Override
    public void evaluate(Struct evaluation, StepSettings settings) {
        state.gpu.launch("contactsEvaluate", count(), evaluation, stencils, data, settings.creepSeconds(), derivatives);
    }

    /** Adds what the obstacle's triangles do where the last step ended, given its {@link StepSettings#creepSeconds}. */
    void addTo(Reactions reactions, double seconds) {
        state.gpu.launch("contactsReactions", state.clothCount, state, stencils, data, seconds, reactions);
    }

    /** Draws {@code trial} back where it goes deeper than one iteration from {@code x} may. */
    void restrain(DeviceArray x, DeviceArray trial) {
        projection.part(trial, state.noMarks, Struct.of(stencils, data, x));
    }
}
