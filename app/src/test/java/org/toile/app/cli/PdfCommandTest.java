package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.TiledSkirt;
import picocli.CommandLine;

class PdfCommandTest {
    @TempDir
    Path folder;

    @Test
    void pagesAndColumnsOverrideWhatIsFound() throws IOException {
        Path file = TiledSkirt.write(folder.resolve("skirt.PDF"));
        Run.of("inspect", file).exits(Main.CLEAN).says("pages 2-9 were joined, 4 across and 2 down");
        JsonNode pieces = Run.of("inspect", file, "--pages=2-3,6-7", "--columns=2", "--json")
                .json()
                .get("pieces");
        assertEquals(1, pieces.size());
        assertEquals(TiledSkirt.AREA, pieces.get(0).get("area_cm2").asDouble(), 0.1);

        Run.of("drape", file, "--columns=3").refusedWith("skirt.PDF", "do not fit together");
        Run.of("convert", file, "--pages=last", "-o", folder.resolve("a.toile.json"))
                .refusedWith("--pages", "last");
        Run.of("inspect", file, "--columns=0").refusedWith("--columns");
        Run.of("drape", "skirt", "--pages=1").refusedWith("for a PDF");
        Run.of("batch", folder, "-o", folder.resolve("out"), "--columns=3").says("1 bad file");
    }

    @Test
    void aBatchDoesAgainWhatItDidWithOtherPages() {
        assertNotEquals(settings("--pages=2-13"), settings("--pages=2-9"));
        assertNotEquals(settings("--columns=4"), settings("--columns=3"));
    }

    private static String settings(String flag) {
        return CommandLine.populateCommand(new DrapeFlags(), flag).settings();
    }
}
