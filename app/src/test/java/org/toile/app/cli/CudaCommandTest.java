package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Installation;

/** A process can load only one driver, so each of these tests starts its own. */
class CudaCommandTest {
    private static final Path STAND_IN = Path.of(System.getProperty("toile.root"), "kernels/target/stand-in");

    @TempDir
    Path folder;

    private Run run(Path driverFolder, String settings, String option, String arguments) throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(java.toString(), option, "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments.split(" ", -1)));
        Path out = folder.resolve("out.txt"), err = folder.resolve("err.txt");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().put("LD_LIBRARY_PATH", driverFolder.toString());
        process.environment().put("TOILE_STAND_IN", settings);
        process.environment().remove("DISPLAY");
        return new Run(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    private Run withStandIn(String settings, String arguments) throws Exception {
        boolean built = Files.exists(STAND_IN.resolve("libcuda.so.1")) && Device.class.getResource("toile.ptx") != null;
        assertTrue(built || !"true".equals(System.getenv("CI")), "the stand-in driver needs nvcc and g++");
        assumeTrue(built, "the stand-in driver needs nvcc and g++");
        return run(STAND_IN, settings, "-ea", arguments);
    }

    private static boolean hasDriver() {
        try {
            Installation.check();
            return true;
        } catch (DeviceException e) {
            return false;
        }
    }

    private String reportedBackend() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("r.json").toFile())
                .get("backend")
                .asText();
    }

    @Test
    void withoutADriverCudaIsRefusedAndAutoNeverLoadsJCuda() throws Exception {
        assumeTrue(!hasDriver(), "this machine has an NVIDIA driver");
        run(folder, "", "-Dos.name=Linux", "drape skirt --backend cuda").refusedWith("--backend cuda");
        run(folder, "", "-Xlog:class+load:file=classes.txt", "drape skirt --edge 50 --report r.json");
        assertEquals("cpu", reportedBackend());
        String loaded = Files.readString(folder.resolve("classes.txt"));
        assertTrue(loaded.contains("org.toile.kernels.Backends"));
        assertFalse(loaded.contains(" jcuda."));
    }

    @Test
    void aSystemWithoutCudaIsNamed() throws Exception {
        run(folder, "", "-Dos.arch=aarch64", "batch . -o out --backend cuda").refusedWith("x86-64", "aarch64");
    }

    @ParameterizedTest
    @CsvSource({"devices=0, finds no device", "ptx=60, driver is too old", "kilobytes=20, out of memory"})
    void anUnusableDeviceIsRefusedWithTheReason(String setting, String reason) throws Exception {
        withStandIn(setting, "drape skirt --backend cuda").refusedWith("--backend cuda: ", reason);
    }

    @Test
    void aDriverThatCannotBeLoadedIsRefused() throws Exception {
        withStandIn("", "--version").exits(Main.CLEAN);
        Files.writeString(folder.resolve("libcuda.so.1"), "not a library");
        run(folder, "", "-ea", "drape skirt --backend cuda").refusedWith("driver cannot be loaded");
    }

    @Test
    void aDrapeOutlivesItsDevice() throws Exception {
        Run run = withStandIn("fuse=20000", "drape skirt --edge 50 --report r.json");
        run.exits(Main.CLEAN).says("on cuda, then cpu");
        assertEquals("cuda, then cpu", reportedBackend());
        assertTrue(run.err().contains("toile: warning: CUDA failed (CUDA_ERROR_LAUNCH_FAILED"), run.err());
    }

    @Test
    void theDoctorTestsAndTimesAGpu() throws Exception {
        Run run = withStandIn("", "doctor --triangles 300").exits(Main.CLEAN);
        List.of(System.getProperty("java.version"), "stand-in", "passed", "cuda: ", "cpu: ", "0 intersections")
                .forEach(run::says);
    }

    @Test
    void theDoctorSaysWhyAGpuIsNotUsed() throws Exception {
        withStandIn("skew=5", "doctor")
                .exits(Main.CLEAN)
                .says("the editor cannot open")
                .says("fails the self-test")
                .says("run on the CPU");
    }
}
