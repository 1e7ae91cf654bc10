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
import org.toile.kernels.driver.Device;

/** Steers the stand-in driver, resets it for each test, and fails a test that leaves anything on the device. */
public final class StandIn implements BeforeEachCallback, AfterEachCallback {
    public static final Path MODULE = Path.of(System.getProperty("toile.root"), "kernels");

    private static final List<String> DEFAULTS = List.of(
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

    public static void requireNvcc() {
        require(Device.class.getResource("toile.ptx") != null, "nvcc");
    }

    /** Reads a dial by its name, or sets it with "name=value"; driver.cpp lists them. */
    public static int control(String command) {
        class Answer extends CUdevice {
            int value() {
                return (int) getNativePointer();
            }
        }
        Answer answer = new Answer();
        assertEquals(0, JCudaDriver.cuDeviceGetByPCIBusId(answer, command), command);
        return answer.value();
    }

    private static boolean isBuilt() {
        return Files.exists(MODULE.resolve("target/stand-in/libcuda.so.1"));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        requireNvcc();
        require(isBuilt(), "g++ on x86-64 Linux");
        DEFAULTS.forEach(StandIn::control);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (isBuilt()) {
            List.of("usedBytes", "modules", "contexts").forEach(dial -> assertEquals(0, control(dial), dial));
        }
    }
}
