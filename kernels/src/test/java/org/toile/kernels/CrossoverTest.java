package org.toile.kernels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrossoverTest {
    @TempDir
    Path folder;

    @Test
    void timingsMoveTheSizeFromWhichTheGpuIsTaken() throws IOException {
        Crossover crossover = new Crossover(folder.resolve("new"));
        assertEquals(Crossover.UNTIMED, crossover.triangles());
        crossover.record("a", 1000, false);
        assertEquals(Crossover.UNTIMED, crossover.triangles());
        crossover.record("a", 20_000, true);
        crossover.record("a", 30_000, true);
        assertEquals(20_000, crossover.triangles());
        crossover.record("a", 40_000, false);
        assertEquals(80_000, crossover.triangles());
        assertFalse(crossover.holdsFor("b"));
        crossover.record("b", 1000, false);
        assertEquals(Crossover.UNTIMED, crossover.triangles());
    }

    @Test
    void aDamagedFileIsAsGoodAsNone() throws IOException {
        for (String text : List.of("gpu.faster.from=-3", "gpu.faster.from=\\uZZ", "gpu.faster.from=99999999999")) {
            Files.writeString(folder.resolve("gpu-timings.properties"), text);
            assertEquals(Crossover.UNTIMED, new Crossover(folder).triangles());
        }
    }
}
