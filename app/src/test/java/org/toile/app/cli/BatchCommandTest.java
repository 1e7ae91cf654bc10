package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
    @TempDir
    Path folder;

    @Test
    void aBadFileStopsNothingAndARerunDoesOnlyWhatChanged() throws IOException {
        Files.writeString(folder.resolve("=broken.JSON"), "{");
        Run.of("convert", "skirt", "-o", folder.resolve("inner/skirt.toile.json"))
                .exits(Main.CLEAN);
        Path out = folder.resolve("out"), obj = out.resolve("inner/skirt.obj");

        Run.of("batch", folder, "-o", out, "--edge=40").exits(Main.NOT_CLEAN).says("2 patterns: 1 clean, 1 bad file");
        List<String> summary = Files.readAllLines(out.resolve("summary.tsv"));
        assertTrue(summary.get(1).startsWith("'=broken.JSON\tbad file\t"), summary.get(1));
        assertTrue(summary.get(2).startsWith("inner/skirt.toile.json\tclean\t"), summary.get(2));

        Files.delete(folder.resolve("=broken.JSON"));
        Files.setLastModifiedTime(obj, FileTime.fromMillis(0));
        Run.of("batch", folder, "-o", out, "--edge=40").exits(Main.CLEAN).says("1 already done");
        assertEquals(0, Files.getLastModifiedTime(obj).toMillis());

        assertFalse(Run.of("batch", folder, "-o", out, "--edge=41").out().contains("already done"));
        assertTrue(Files.getLastModifiedTime(obj).toMillis() > 0);

        Run unsupported =
                Run.of("batch", folder, "-o", out, "--edge=41", "--no-supports").says("1 pattern:");
        assertFalse(unsupported.out().contains("already done"));
    }

    @Test
    void shardsDealOutEveryFileOnce() throws IOException {
        for (String name : List.of("c.json", "a.json", "b.json", "notes.txt", ".hidden.json")) {
            Files.writeString(folder.resolve(name), "{");
        }
        Run.of("batch", folder, "-o", folder, "--shard=1/2")
                .says("2 patterns")
                .says("a.json")
                .says("c.json");
        Run.of("batch", folder, "-o", folder, "--shard=2/2").says("1 pattern:").says("b.json");
        assertEquals(2, Files.readAllLines(folder.resolve("summary-2-of-2.tsv")).size());
    }

    @Test
    void patternsWithOneStemDoNotShareOutputs() throws IOException {
        for (String name : List.of("a.dxf", "a.svg", "b_specification.json")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals(
                List.of("a.dxf.obj", "a.svg.obj", "b.obj"),
                BatchItem.find(folder, folder, List.of()).stream()
                        .map(item -> item.output(".obj").getFileName().toString())
                        .toList());
    }
}
