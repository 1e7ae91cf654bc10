package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jcuda.driver.CUdevice;
import jcuda.driver.JCudaDriver;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Drivers;

/**
 * Steers the stand-in driver, resets it for each test, and fails a test that leaves anything on the device. With
 * {@code -Dtoile.gpu=real} the machine's own driver runs instead, and tests that need a dial are skipped.
 */
public final class StandIn implements BeforeEachCallback, AfterEachCallback {
    public static final Path MODULE = Path.of(System.getProperty("toile.root"), "kernels");
    public static final boolean REAL = "real".equals(System.getProperty("toile.gpu"));

    private static final List<String> DEFAULTS = List.of(
            "restart",
            "devices=1",
            "version=99000",
            "ptx=990",
            "capability=75",
            "kilobytes=4000000",
            "skew=0",
            "fuse=0",
            "shuffle=0");

    /** Skips the test without the thing, except in CI, where it fails. */
    public static void require(boolean present, String thing) {
        assertTrue(present || !"true".equals(System.getenv("CI")), "this test needs " + thing);
        assumeTrue(present, "this test needs " + thing);
    }

    public static void requireStandIn() {
        assumeTrue(!REAL, "this test needs the stand-in driver");
    }

    /** Reads a dial by its name, or sets it with "name=value"; driver.cpp lists them. */
    public static int control(String command) {
        // A real GPU shuffles its threads unasked.
        if (REAL && command.startsWith("shuffle=")) {
            return 0;
        }
        requireStandIn();
        class Answer extends CUdevice {
            int value() {
                return (int) getNativePointer();
            }
        }
        Drivers.load();
        Answer answer = new Answer();
        assertEquals(0, JCudaDriver.cuDeviceGetByPCIBusId(answer, command), command);
        return answer.value();
    }

    /** As if the process had ended and another begun. */
    public static void restart() {
        try {
            Gpu.forget();
        } catch (DeviceException lost) {
            assertTrue(lost.isSticky(), lost::toString);
        }
        if (!REAL) {
            control("restart");
        }
    }

    private static boolean isBuilt() {
        return Files.exists(MODULE.resolve("target/stand-in/libcuda.so.1"));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        if (!REAL) {
            require(isBuilt(), "g++ on x86-64 Linux");
            DEFAULTS.forEach(StandIn::control);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (REAL) {
            restart();
        } else if (isBuilt()) {
            control("fuse=0");
            restart();
            List.of("usedBytes", "modules", "contexts").forEach(dial -> assertEquals(0, control(dial), dial));
        }
    }
}
