package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** The scratch memory of sums over a grid. */
final class Reduction {
    private final DeviceArray ofBlock;
    private final Struct struct;

    Reduction(Workspace gpu) {
        ofBlock = gpu.doubles();
        struct = Struct.of(ofBlock, gpu.ints().resize(1).clear());
    }

    /** The argument for a kernel of so many threads. */
    Struct over(int threads) {
        ofBlock.resize(Math.max(ofBlock.size(), Workspace.blocks(threads)));
        return struct;
    }
}
