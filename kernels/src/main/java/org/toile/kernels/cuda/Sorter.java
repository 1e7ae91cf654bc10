package org.toile.kernels.cuda;

import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.Struct;
import org.toile.kernels.driver.Workspace;

/** Sorts by vertex, so that what atomics collected in any order is used in one order. */
final class Sorter {
    private final Workspace gpu;
    private final Scan scan;
    private final int vertexCount;
    private final DeviceArray tickets;
    private final DeviceArray unsorted;
    private final DeviceArray pairKeys;
    private final DeviceArray pairStart;

    Sorter(Workspace gpu, int vertexCount) {
        this.gpu = gpu;
        this.vertexCount = vertexCount;
        scan = new Scan(gpu);
        tickets = gpu.ints();
        unsorted = gpu.ints();
        pairKeys = gpu.ints();
        pairStart = gpu.ints();
    }

    /** Does what {@link org.toile.sim.geometry.Incidence#of} does. */
    void index(DeviceArray keys, DeviceArray start, DeviceArray places) {
        gpu.launch("incidenceSort", keys.size(), keys, fillBuckets(keys, start), places.resize(keys.size()));
    }

    void sortPairs(DeviceArray pairs, DeviceArray sorted) {
        sorted.resize(pairs.size());
        if (pairs.size() > 0) {
            gpu.launch("pairKeys", pairs.size(), pairs, pairKeys.resize(pairs.size()));
            gpu.launch("pairSort", pairs.size(), pairs, fillBuckets(pairKeys, pairStart), sorted);
        }
    }

    private Struct fillBuckets(DeviceArray keys, DeviceArray start) {
        Struct buckets = Struct.of(start.resize(vertexCount + 1).clear(), unsorted.resize(keys.size()));
        if (keys.size() > 0) {
            gpu.launch("incidenceCount", keys.size(), keys, start, tickets.resize(keys.size()));
            scan.apply(start);
            gpu.launch("incidenceFill", keys.size(), keys, tickets, buckets);
        }
        return buckets;
    }
}
