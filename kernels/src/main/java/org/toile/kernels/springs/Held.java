package org.toile.kernels.springs;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.Incidence;
import org.toile.sim.springs.Restraints;

/** A list of {@link Restraints} on the device, with each one's total impulse. */
record Held(
        DeviceArray vertices, DeviceArray values, DeviceArray roundStart, DeviceArray roundPlaces, DeviceArray totals) {
    Held(Workspace gpu) {
        this(gpu.ints(), gpu.records(Restraints.SIZE), gpu.ints(), gpu.ints(), gpu.vectors());
    }

    void set(Restraints restraints) {
        Incidence rounds = restraints.rounds();
        vertices.set(restraints.vertices());
        values.set(restraints.values());
        roundStart.set(rounds.start());
        roundPlaces.set(rounds.places());
        totals.resize(rounds.places().length).clear();
    }

    void restrain(Workspace gpu, Struct beat, double time, DeviceArray x, DeviceArray mean) {
        Struct packed = Struct.of(vertices, values, Struct.of(roundStart, roundPlaces), totals);
        gpu.launch("springsRestrain", Math.min(Workspace.BLOCK, totals.size()), beat, packed, time, x, mean);
    }
}
