package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Toile;
import org.toile.app.export.ObjFile;
import org.toile.patterns.Piece;
import org.toile.sim.cpu.CpuBackend;
import org.toile.sim.geometry.Crossings;

class DrapeCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSampleIsWornCleanlyAndEveryFileIsWritten() throws IOException {
        Path obj = folder.resolve("new folder/tee.obj"), png = folder.resolve("tee.png");
        Run run = Run.of("drape", "t-shirt", "--edge=30", "-o", obj, "--png", png, "--report", folder.resolve("r.json"))
                .exits(Main.CLEAN)
                .says("clean and at rest");
        assertTrue(run.err().contains("settling") && !run.err().contains("\u001b"), run.err());

        ObjFile written = ObjFile.read(obj);
        assertEquals(Toile.pattern("t-shirt").pieces().stream().map(Piece::name).toList(), written.values("g"));
        assertEquals(0, Crossings.within(written.mesh()).length);
        assertEquals(0, Crossings.between(written.mesh(), Toile.avatar("woman").mesh()).length);
        assertEquals(960, ImageIO.read(png.toFile()).getHeight());

        JsonNode report = report();
        assertEquals(written.values("f").size(), report.get("triangles").asInt());
        assertTrue(report.at("/rest/reached").asBoolean());
        assertTrue(report.at("/seconds/settle").asDouble() > 0);
        assertEquals("bust", report.at("/garments/0/ease/0/at").asText());
        assertTrue(report.at("/garments/0/ease/0/ease_cm").asDouble() > 0);
        assertEquals(0, report.at("/garments/0/too_small").size());
    }

    @Test
    void convertingTheLocaleAndTheThreadCountChangeNothing() throws IOException {
        Path first = folder.resolve("1/skirt.obj"), second = folder.resolve("2/skirt.obj");
        Run.of(
                        "drape",
                        "skirt",
                        "--edge=24.5",
                        "--backend=cpu",
                        "--threads=1",
                        "-o",
                        first,
                        "--report",
                        folder.resolve("r.json"))
                .exits(Main.CLEAN);
        int vertices = report().get("vertices").asInt();
        assertEquals(2, CpuBackend.threadsUsed(2, vertices), vertices + " vertices are too few for two threads");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Path project = folder.resolve("my skirt.TOILE.JSON");
            Run.of("convert", "skirt", "-o", project).exits(Main.CLEAN);
            Run run = Run.of("drape", project, "--edge=24,5", "--backend=cpu", "--threads=2", "-o", second);
            assertFalse(run.exits(Main.CLEAN).out().matches("(?s).*\\d,\\d.*"), run.out());
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(-1, Files.mismatch(first, second));
    }

    @Test
    void aGarmentThatIsTooSmallIsStillCleanAndTheReportSaysWhere() throws IOException {
        Path project = folder.resolve("skirt.toile.json");
        Run.of("convert", "skirt", "-o", project).exits(Main.CLEAN);
        double waist = 100 * Toile.avatar("woman").landmarks().waistGirth();
        Path larger = Files.writeString(folder.resolve("larger.yaml"), "waist: " + (waist + 10) + "\n");
        Run.of(
                        "drape",
                        project,
                        "--avatar",
                        larger,
                        "--fabric=rib-knit",
                        "--edge=30",
                        "--report",
                        folder.resolve("r.json"))
                .exits(Main.CLEAN)
                .says("too small at the waist");
        double missing = report().at("/garments/0/too_small/0/missing_cm").asDouble();
        assertTrue(missing > 4 && missing < 14, "missing " + missing);
    }

    @Test
    void layersTakeTheirOwnFabricsAndKeepDistinctGroups() throws IOException {
        Path obj = folder.resolve("both.obj");
        Run.of("drape", "skirt", "t-shirt", "--edge=40", "--fabric=denim", "--fabric=cotton-jersey", "-o", obj)
                .exits(Main.CLEAN);
        int pieces = Toile.pattern("skirt").pieces().size()
                + Toile.pattern("t-shirt").pieces().size();
        assertEquals(pieces, ObjFile.read(obj).values("g").stream().distinct().count());
        assertEquals(
                List.of("denim", "cotton-jersey", "rib-knit"),
                ObjFile.read(folder.resolve("both.mtl")).values("newmtl"));
    }

    private JsonNode report() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("r.json").toFile());
    }
}
