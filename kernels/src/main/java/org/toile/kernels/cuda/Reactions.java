package org.toile.kernels.cuda;

import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;

/** The {@code Reactions} of contact_law.cuh: what the obstacle does to each vertex. */
final class Reactions implements Struct {
    final DeviceArray force;
    final DeviceArray pressing;

    Reactions(State state) {
        force = state.gpu.vectors().resize(state.clothCount);
        pressing = state.gpu.doubles().resize(state.clothCount);
    }

    @Override
    public List<Object> fields() {
        return List.of(force, pressing);
    }
}
