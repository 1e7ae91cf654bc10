package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NVIDIA's assembler takes every kernel of the PTX to machine code for its oldest and its newest GPUs, without a warning. */
class CompilationTest {
    @ParameterizedTest
    @ValueSource(strings = {"sm_75", "sm_120"})
    void theKernelsCompile(String architecture, @TempDir Path folder) throws Exception {
        StandIn.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> new File(place, "nvcc").exists()),
                "nvcc");
        Path sources = StandIn.MODULE.resolve("src/main/cuda");
        List<String> command = new ArrayList<>(List.of("nvcc", "-cubin", "-arch=" + architecture));
        command.addAll(List.of("-Werror=all-warnings", "-Xptxas=--warning-as-error,--warn-on-spills,--verbose"));
        command.addAll(List.of("-o", folder.resolve("toile.cubin").toString(), PtxTest.PTX.toString()));
        Process nvcc = new ProcessBuilder(command)
                .directory(sources.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(nvcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, nvcc.waitFor(), log);
        int kernels = 0;
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.toList()) {
                for (String line : Files.readAllLines(file)) {
                    if (line.startsWith("KERNEL ")) {
                        String name = line.substring("KERNEL ".length(), line.indexOf('('));
                        assertTrue(log.contains("'" + name + "' for '" + architecture + "'"), name + " is left out");
                        kernels++;
                    }
                }
            }
        }
        assertTrue(kernels > 0);
    }
}
