package org.toile.kernels.cuda;

import java.util.List;
import java.util.function.IntConsumer;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** A list that kernels add to. When it overflows it grows and they run again, so nothing is ever dropped. */
final class AppendList implements Struct {
    /** The size of {@code Pair} in state.cuh. */
    static final int PAIR_BYTES = 32;

    final DeviceArray items;

    private final DeviceArray count;
    private int room = 64;

    AppendList(Workspace gpu, int itemBytes) {
        items = gpu.array(itemBytes);
        count = gpu.ints().resize(1);
    }

    /** Replaces the items by those that the launches add. They are given the number of the attempt, from 0. */
    void collect(IntConsumer launches) {
        for (int attempt = 0; ; attempt++) {
            items.resize(0).resize(room);
            count.clear();
            launches.accept(attempt);
            int wanted = count.ints()[0];
            if (wanted < 0) {
                throw new DeviceException("there are too many close pairs for the GPU");
            }
            if (wanted <= room) {
                items.resize(wanted);
                return;
            }
            room = (int) Math.min(Integer.MAX_VALUE, 2L * wanted);
        }
    }

    @Override
    public List<Object> fields() {
        return List.of(items, count);
    }
}
