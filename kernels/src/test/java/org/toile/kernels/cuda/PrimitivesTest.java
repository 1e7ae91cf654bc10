package org.toile.kernels.cuda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.kernels.StandIn;
import org.toile.kernels.driver.DeviceArray;
import org.toile.kernels.driver.WithDevice;
import org.toile.kernels.driver.Workspace;
import org.toile.sim.geometry.Incidence;

/** Scans, sorts and lists, in shuffled threads, at sizes round those of a warp, a block and a block of blocks. */
@ParameterizedClass
@ValueSource(ints = {1, 31, 128, 129, 16_384, 16_385, 40_000})
class PrimitivesTest extends WithDevice {
    @Parameter
    int size;

    private int[] random(int from, int to) {
        StandIn.control("shuffle=" + size);
        return new Random(size).ints(size, from, to).toArray();
    }

    @Test
    void aScanSumsAllThatComesBefore() {
        int[] values = random(0, 100);
        int[] expected = new int[size];
        for (int i = 1; i < size; i++) {
            expected[i] = expected[i - 1] + values[i - 1];
        }
        try (Workspace gpu = new Workspace(device)) {
            DeviceArray array = gpu.ints().set(values);
            new Scan(gpu).apply(array);
            assertArrayEquals(expected, array.ints());
        }
    }

    @Test
    void anIndexIsTheCpus() {
        int keyCount = 1 + size / 20;
        int[] keys = random(-1, keyCount);
        Incidence expected = Incidence.of(keys, keyCount);
        try (Workspace gpu = new Workspace(device)) {
            DeviceArray start = gpu.ints();
            DeviceArray places = gpu.ints();
            new Sorter(gpu, keyCount).index(gpu.ints().set(keys), start, places);
            assertArrayEquals(expected.start(), start.ints());
            assertArrayEquals(
                    expected.places(), places.slice(0, expected.places().length).ints());
        }
    }

    @Test
    void aReductionSumsTheWholeGridEachTime() {
        StandIn.requireStandIn();
        double[] values = Arrays.stream(random(-1000, 1000)).asDoubleStream().toArray();
        try (Workspace gpu = new Workspace(device)) {
            Reduction reduction = new Reduction(gpu);
            DeviceArray total = gpu.doubles().resize(1);
            for (int round = 0; round < 2; round++) {
                gpu.launch("probeSum", size, gpu.doubles().set(values), reduction.over(size), total.clear());
                assertEquals(Arrays.stream(values).sum(), total.doubles()[0]);
            }
        }
    }

    @Test
    void aListThatOverflowsGrowsAndLosesNothing() {
        StandIn.requireStandIn();
        int[] values = random(0, 1 << 30);
        try (Workspace gpu = new Workspace(device)) {
            AppendList list = new AppendList(gpu, Integer.BYTES);
            DeviceArray source = gpu.ints().set(values);
            list.collect(attempt -> gpu.launch("probeAppend", size, source, list));
            assertArrayEquals(
                    Arrays.stream(values).sorted().toArray(),
                    Arrays.stream(list.items.ints()).sorted().toArray());
        }
    }
}
