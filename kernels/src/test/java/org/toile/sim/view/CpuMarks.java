package org.toile.sim.view;

import java.util.stream.IntStream;

/** The CPU's marks, reached from inside their package. */
public final class CpuMarks {
    private CpuMarks() {}

    public static long[] of(ViewCulling culling) {
        return IntStream.range(0, culling.tree.stale.length)
                .mapToLong(culling::mark)
                .toArray();
    }
}
