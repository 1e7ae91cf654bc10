package org.toile.kernels.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.toile.kernels.StandIn;
import org.toile.kernels.cuda.CudaBackend;

/** The stand-in's checks, and the Java side's, can fail. */
class StandInTest extends WithDevice {
    @BeforeEach
    void needsTheStandIn() {
        StandIn.requireStandIn();
    }

    private void assertFaults(Consumer<Workspace> launch) {
        Workspace gpu = new Workspace(device);
        launch.accept(gpu);
        assertTrue(assertThrows(DeviceException.class, gpu::finish).getMessage().contains("ILLEGAL_ADDRESS"));
        assertThrows(DeviceException.class, device::close);
        device = null;
        // Not even a new context helps.
        assertTrue(assertThrows(DeviceException.class, CudaBackend::openDevice).isSticky());
    }

    @Test
    void anIndexPastTheEndFaults() {
        assertFaults(
                gpu -> gpu.launch("faultyOverrun", 128, gpu.ints().resize(200).resize(128)));
    }

    @Test
    void anArrayOfTheWrongTypeFaults() {
        assertFaults(gpu -> gpu.launch("faultyOrder", 1, gpu.doubles().resize(1)));
    }

    @Test
    void anArrayThatHasBeenFreedFaults() {
        assertFaults(gpu -> {
            DeviceArray array = gpu.ints().resize(1);
            DeviceArray stale = array.slice(0, 1);
            array.resize(1000);
            gpu.launch("faultyOrder", 1, stale);
        });
    }

    @Test
    void aBarrierThatSomeThreadsMissFaults() {
        assertFaults(gpu -> gpu.launch("faultyBarrier", 128, gpu.ints().resize(128)));
    }

    @Test
    void badLaunchesAreRefused() {
        try (Workspace gpu = new Workspace(device)) {
            DeviceArray array = gpu.ints().resize(1);
            assertThrows(DeviceException.class, () -> gpu.launchBlocks("faultyOrder", 1, Workspace.BLOCK + 1, array));
            assertThrows(DeviceException.class, () -> gpu.launchBlocks("faultyOrder", -1, 1, array));
            assertThrows(DeviceException.class, () -> gpu.launch("missing", 1, array));
            assertThrows(IllegalArgumentException.class, () -> gpu.launch("scanBlocks", 1, array, 1.0));
        }
    }

    @Test
    void shufflingChangesTheOrderOfBlocksAndThreads() {
        try (Workspace gpu = new Workspace(device)) {
            DeviceArray last = gpu.ints().resize(1);
            assertEquals(-1, last.ints()[0], "new memory is poisoned");
            Set<Integer> blocks = new HashSet<>(), threads = new HashSet<>();
            for (int seed = 0; seed < 8; seed++) {
                StandIn.control("shuffle=" + seed);
                gpu.launch("faultyOrder", 50 * Workspace.BLOCK, last);
                blocks.add(last.ints()[0] / Workspace.BLOCK);
                threads.add(last.ints()[0] % Workspace.BLOCK);
            }
            assertTrue(blocks.size() > 3 && threads.size() > 3);
        }
    }
}
