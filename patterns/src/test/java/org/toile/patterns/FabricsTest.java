package org.toile.patterns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FabricsTest {
    @TempDir
    Path folder;

    private String file(String json) throws IOException {
        return Files.writeString(folder.resolve("my cloth.json"), json).toString();
    }

    @Test
    void theManualListsTheBuiltInValues() {
        String page = TestData.page("fabrics.md");
        for (Fabric f : Fabrics.all()) {
            String row = page.lines()
                    .filter(line -> line.startsWith("| `" + f.name() + "`"))
                    .findFirst()
                    .orElseThrow();
            double[] listed = Arrays.stream(row.split("\\|"))
                    .skip(2)
                    .mapToDouble(cell -> Double.parseDouble(cell.replaceAll("[^0-9.]", "")))
                    .toArray();
            double[] actual = {
                f.weight() * 1e3,
                f.thickness() * 1e3,
                f.warp(),
                f.weft(),
                f.bias(),
                f.warpBending() * 1e6,
                f.weftBending() * 1e6,
                f.friction()
            };
            assertArrayEquals(actual, listed, 1e-9, f.name());
            assertTrue(f.bias() < 4 / (1 / f.warp() + 1 / f.weft()), f.name());
        }
    }

    @Test
    void readsTheManualsExample() throws IOException {
        Fabric fabric = Fabrics.resolve(file(TestData.example("fabrics.md")));
        assertEquals("shirting", fabric.name());
        assertEquals(0.105, fabric.weight());
        assertEquals(6.5e-6, fabric.warpBending());
        assertEquals(Fabrics.resolve("Cotton-Poplin").bias(), fabric.bias());
    }

    @Test
    void refusesSlips() {
        assertRefused(() -> Fabrics.resolve("tweed"), "tweed", "denim");
        assertRefused(() -> Fabrics.resolve("tweed.json"), "tweed.json", "no such file");
        assertRefused(() -> Fabrics.resolve(file("{\"like\":\"denim\",\"weight\":0.4}")), "my cloth.json", "g/m²");
        assertRefused(() -> Fabrics.resolve(file("{\"like\":\"denim\",\"wieght\":400}")), "wieght");
        assertRefused(
                () -> Fabrics.resolve(file("{\"like\":\"denim\",\"warp\":9,\"weft\":9,\"bias\":20}")), "below 18.0");
        assertRefused(() -> Fabrics.resolve(file("{\"weight\":400}")), "thickness is missing");
    }
}
