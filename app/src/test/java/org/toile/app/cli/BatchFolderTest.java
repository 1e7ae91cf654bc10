package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Shapes;
import picocli.CommandLine;

class BatchFolderTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    private Set<String> written() {
        return Set.of(out.toFile().list());
    }

    /** Writes a result as a batch does, without the drape. */
    private BatchItem finish(BatchFolder results, String stem) throws IOException {
        BatchItem item = new BatchItem(
                in.resolve(stem + ".dxf"), stem + ".dxf", results.output().resolve(stem));
        Files.createDirectories(results.output());
        Path model = Files.writeString(item.output(".glb"), "model"), report = item.output(BatchItem.REPORT_SUFFIX);
        DrapeFiles files =
                new DrapeFiles(List.of(model), Files.writeString(item.output(".png"), "picture"), null, report);
        Files.writeString(
                report,
                "{\"fingerprint\": \"f\", \"batch\": "
                        + results.receipt(item, files).text() + "}");
        return item;
    }

    @Test
    void aRerunLeavesNothingOfAnEarlierFormatOrOfAPatternThatNowFails() throws IOException {
        Path skirt = in.resolve("skirt.toile.json");
        Run.of("convert", "skirt", "-o", skirt).exits(Main.CLEAN);
        Files.writeString(out.resolve("skirt.txt"), "mine");
        Run.of("batch", in, "-o", out, "--edge=60", "--print", Shapes.stripes(in), "--shard=1/2");
        assertTrue(written().containsAll(Set.of("skirt.obj", "skirt.mtl", "skirt.print1.png")), written()::toString);

        Files.writeString(skirt, "{");
        Run.of("batch", in, "-o", out, "--format=glb").says("1 bad file");
        assertEquals(Set.of("skirt.txt", "summary.tsv"), written());
    }

    @Test
    void onlyUntouchedResultsOfThisBatchAreRemoved() throws IOException {
        BatchFolder results =
                new BatchFolder(in, out, List.of(out.resolve("used.png").toString()));
        BatchItem kept = finish(results, "kept"), retouched = finish(results, "retouched");
        finish(results, "gone");
        finish(results, "used");
        finish(new BatchFolder(in.resolve("other"), out, List.of()), "other");
        BatchItem inner = finish(new BatchFolder(in, out.resolve("inner"), List.of()), "gone");
        Files.writeString(retouched.output(".png"), "painted over");
        assertTrue(results.isCurrent(kept, "f"));
        assertFalse(results.isCurrent(kept, "g") || results.isCurrent(retouched, "f"));

        assertEquals(2, results.removeOrphans(List.of(kept)).size());
        assertEquals(
                Set.of(
                        "kept.glb",
                        "kept.png",
                        "kept.report.json",
                        "other.glb",
                        "other.png",
                        "other.report.json",
                        "retouched.png",
                        "used.png",
                        "inner"),
                written());
        assertTrue(Files.exists(inner.output(".glb")));
    }

    @Test
    void aDrawingDependsOnTheRuleTablesThatItMayUse() throws IOException {
        Path dxf = Files.writeString(in.resolve("coat.dxf"), "Grade Rule Table: WINTER");
        BatchItem item = new BatchItem(dxf, "coat.dxf", out.resolve("coat"));
        String before = Fingerprint.of("", item.sources());
        Files.writeString(in.resolve("summer.rul"), "1");
        assertEquals(before, Fingerprint.of("", item.sources()));
        for (String table : List.of("winter.rul", "winter.rul", "COAT.RUL", "COAT.RUL")) {
            Files.writeString(in.resolve(table), before);
            String after = Fingerprint.of("", item.sources());
            assertNotEquals(before, after, table);
            before = after;
        }
    }

    @Test
    void anAvatarDependsOnItsBuffers() throws IOException {
        Path buffer = Files.writeString(in.resolve("body data.bin"), "1");
        Path gltf = Files.writeString(
                in.resolve("body.gltf"),
                "{\"asset\": {\"version\": \"2.0\"}, \"buffers\": [{\"uri\": \"body%20data.bin\"}]}");
        assertTrue(CommandLine.populateCommand(new DrapeFlags(), "--avatar=" + gltf)
                .inputs()
                .contains(buffer.toString()));
    }
}
