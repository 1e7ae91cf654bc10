package org.toile.kernels.cuda;

import java.util.List;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** A sparse matrix of 3x3 blocks in compressed rows, with sorted columns. */
final class BlockMatrix implements Struct {
    final DeviceArray rowStart;
    final DeviceArray columns;
    final DeviceArray rowOfBlock;
    /** Nine planes, one for each entry of a block. */
    final DeviceArray values;

    BlockMatrix(Workspace gpu, int rows) {
        rowStart = gpu.ints().resize(rows + 1);
        columns = gpu.ints();
        rowOfBlock = gpu.ints();
        values = gpu.floats(1);
    }

    Struct pattern() {
        return Struct.of(rowStart, columns);
    }

    @Override
    public List<Object> fields() {
        return List.of(rowStart, columns, values);
    }
}
