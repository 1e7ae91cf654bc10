package org.toile.kernels.cuda;

import java.util.ArrayList;
import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Workspace;

/** Exclusive prefix sums, in place. */
final class Scan {
    private final Workspace gpu;
    private final List<DeviceArray> totalsOfLevel = new ArrayList<>();

    Scan(Workspace gpu) {
        this.gpu = gpu;
    }

    void apply(DeviceArray values) {
        apply(values, 0);
    }

    private void apply(DeviceArray values, int level) {
        if (level == totalsOfLevel.size()) {
            totalsOfLevel.add(gpu.ints());
        }
        DeviceArray totals = totalsOfLevel.get(level).resize(Workspace.blocks(values.size()));
        gpu.launch("scanBlocks", values.size(), values, totals);
        if (totals.size() > 1) {
            apply(totals, level + 1);
            gpu.launch("scanAddOffsets", values.size(), values, totals);
        }
    }
}
