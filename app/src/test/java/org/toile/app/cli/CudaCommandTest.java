package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.WholeDrapesOnCuda;
import org.toile.kernels.driver.Device;
import org.toile.kernels.driver.DeviceException;
import org.toile.kernels.driver.Installation;

/** A process can load only one driver, so each of these tests starts its own. */
class CudaCommandTest {
    private static final Path STAND_IN = Path.of(System.getProperty("toile.root"), "kernels/target/stand-in");

    @TempDir
    Path folder;

    private Run run(Path driverFolder, String settings, String option, String arguments) throws Exception {
        return run(Main.class, driverFolder.toString(), settings, option, arguments);
    }

    private Run run(Class<?> program, String driverFolder, String settings, String option, String arguments)
            throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> command = new ArrayList<>(List.of(java.toString(), option, "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        command.addAll(List.of(arguments.split(" ", -1)));
        Path out = folder.resolve("out.txt"), err = folder.resolve("err.txt");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        process.environment().put("LD_LIBRARY_PATH", driverFolder);
        process.environment().put("TOILE_STAND_IN", settings);
        process.environment().remove("DISPLAY");
        process.environment().put("TOILE_HOME", folder.resolve("home").toString());
        return new Run(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    private Run withStandIn(String settings, String arguments) throws Exception {
        return run(standIn(), settings, "-ea", arguments);
    }

    private static Path standIn() {
        boolean built = Files.exists(STAND_IN.resolve("libcuda.so.1"));
        assertTrue(built || !"true".equals(System.getenv("CI")), "the stand-in driver needs g++");
        assumeTrue(built, "the stand-in driver needs g++");
        return STAND_IN;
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
    @CsvSource({"devices=0, finds no device", "ptx=50, driver is too old", "kilobytes=20, out of memory"})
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
        Run run = withStandIn("fuse=5000", "drape skirt --edge 50 --backend cuda --report r.json");
        run.exits(Main.CLEAN).says("on cuda, then cpu");
        assertEquals("cuda, then cpu", reportedBackend());
        assertTrue(run.err().contains("toile: warning: CUDA failed (CUDA_ERROR_LAUNCH_FAILED"), run.err());
    }

    @Test
    void aTruncatedLibraryIsReplacedAndAnUnusableGpuIsToldOf() throws Exception {
        String name = "libJCudaDriver-12.6.0-linux-x86_64.so";
        Path own = Files.createDirectories(folder.resolve("home/jcuda")).resolve(name);
        try (InputStream library = Device.class.getResourceAsStream("/lib/" + name)) {
            Files.copy(Files.write(own, library.readNBytes(100_000)), folder.resolve(name));
        }
        Run run = run(standIn(), "capability=30", "-Djava.io.tmpdir=" + folder, "drape skirt --edge 50");
        run.exits(Main.CLEAN).says("on cpu");
        assertTrue(run.err().contains("the GPU is not used: the GPU has compute capability 3.0"), run.err());
        assertTrue(Files.size(own) > 100_000);
    }

    /** Folds fall as rounding decides, so drapes agree only on the whole. The counts are those of a step. */
    @Test
    void wholeDrapesAgreeWithTheCpusAndTakeFewLaunchesAndWaits() throws Exception {
        boolean real = "real".equals(System.getProperty("toile.gpu"));
        String driver = real
                ? System.getenv().getOrDefault("LD_LIBRARY_PATH", "")
                : standIn().toString();
        Run run = run(WholeDrapesOnCuda.class, driver, "", "-ea", "30 woman dress skirt trousers")
                .exits(0);
        assertEquals(3, run.out().lines().count(), run.out());
        for (String row : run.out().lines().toList()) {
            String[] cells = row.split("\t", -1);
            assertEquals("true", cells[1], row);
            assertTrue(Double.parseDouble(cells[2]) < 15, row);
            assertEquals(1, Double.parseDouble(cells[3]), 0.1, row);
            assertTrue(Integer.parseInt(cells[4]) <= 260 && Double.parseDouble(cells[5]) <= 16, row);
            assertTrue(real || Integer.parseInt(cells[4]) > 0, row);
        }
    }

    @Test
    void theDoctorTestsAndTimesAGpu() throws Exception {
        Run run = withStandIn("", "doctor --triangles 300").exits(Main.CLEAN);
        List.of(
                        System.getProperty("java.version"),
                        "stand-in",
                        "passed",
                        "cuda: ",
                        "cpu: ",
                        "0 intersections",
                        "takes the GPU from")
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
