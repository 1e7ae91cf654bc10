package org.toile.kernels.cuda;

import java.util.Arrays;
import java.util.Objects;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Workspace;

/** The scalars of a step. Kernels leave them on the device, and the host waits only when it must decide on one. */
final class Tally {
    /** The energies that are kept apart. */
    enum Energy {
        STANDING(0),
        COASTING(1),
        TRIAL(2);

        private final int first;

        Energy(int slot) {
            first = TERMS * slot;
        }
    }

    private static final int TERMS = 6;
    private static final int UNBALANCED = TERMS * Energy.values().length, ITERATIONS = UNBALANCED + 1;

    private final DeviceArray onDevice;
    private double[] fetched = new double[ITERATIONS + 1];

    Tally(Workspace gpu) {
        onDevice = gpu.doubles().resize(fetched.length).clear();
    }

    /** Terms with no members write nothing. */
    void clear() {
        onDevice.clear();
    }

    DeviceArray placeOf(Energy energy, int term) {
        return onDevice.slice(energy.first + Objects.checkIndex(term, TERMS), 1);
    }

    DeviceArray placeOfUnbalanced() {
        return onDevice.slice(UNBALANCED, 1);
    }

    DeviceArray placeOfIterations() {
        return onDevice.slice(ITERATIONS, 1);
    }

    /** Waits for every kernel launched so far. The values below are those of the last fetch. */
    Tally fetch() {
        fetched = onDevice.doubles();
        return this;
    }

    double of(Energy energy) {
        return Arrays.stream(fetched, energy.first, energy.first + TERMS).sum();
    }

    /** The force out of balance, N. */
    double unbalanced() {
        return fetched[UNBALANCED];
    }

    int iterations() {
        return (int) fetched[ITERATIONS];
    }
}
