package org.toile.kernels.cuda;

import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** Where the vertices may be during a step, and which triangles have to be searched again. */
final class Tubes implements Struct {
    /** For each triangle, why it is stale, or 0. */
    final DeviceArray stale;

    private final List<Object> fields;

    /** Tubes of no length and no width where the step begins. */
    Tubes(Workspace gpu, State state) {
        int count = state.pointCount;
        stale = gpu.flags().resize(state.triangles.size() / 3).clear();
        fields = List.of(
                gpu.vectors().resize(count).copy(state.start),
                gpu.vectors().resize(count).copy(state.start),
                gpu.doubles().resize(count).clear(),
                gpu.doubles().resize(count).clear(),
                gpu.flags().resize(count).clear());
    }

    @Override
    public List<Object> fields() {
        return fields;
    }
}
