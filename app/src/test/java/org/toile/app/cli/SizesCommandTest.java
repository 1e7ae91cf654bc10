package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Wearers;
import org.toile.patterns.json.Json;

class SizesCommandTest {
    @TempDir
    Path folder;

    @Test
    void aPearShapedWearerGetsTheSizeOfHerBustAndMoreAtTheHips() throws IOException {
        Path wearer = Files.writeString(folder.resolve("me.yaml"), "bust: 84\nwaist: 70\nhips: 104\n"),
                picture = folder.resolve("sizes.png");
        JsonNode found = Json.parse(Run.of(
                        "sizes",
                        Wearers.inCorpus("dxf/gerber_tank_inch.dxf"),
                        "--avatar",
                        wearer,
                        "--edge",
                        35,
                        "--json",
                        "--png",
                        picture)
                .exits(0)
                .out());
        assertEquals("38", found.path("recommended").asText());
        assertEquals(List.of("36", "38", "40"), found.path("sizes").findValuesAsText("size"));
        assertTrue(found.path("alterations").findValuesAsText("at").contains("hips"), found::toString);
        assertTrue(found.path("reason").asText().contains("at the bust needs"));
        assertEquals(1920, ImageIO.read(picture.toFile()).getWidth());
    }

    @Test
    void badInputIsRefusedBeforeAnyDraping() {
        Run.of("sizes", "dress", "--png", "sizes.jpg").refusedWith("--png");
        Run.of("sizes", folder.resolve("gone.dxf")).refusedWith("gone.dxf");
    }
}
