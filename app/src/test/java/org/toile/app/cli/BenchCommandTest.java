package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.sim.Material;
import org.toile.sim.bench.Scenes;

class BenchCommandTest {
    @Test
    void jsonGivesTheSizeAndTheTimeOfEachStage() throws IOException {
        JsonNode result = Run.of("bench", "--triangles", 800, "--json").json();
        assertEquals("sheet", result.get("scene").asText());
        assertEquals(800, result.get("triangles").asInt());
        assertEquals(200, result.get("steps").asInt());
        assertEquals(0, result.get("intersections").asInt());
        JsonNode stages = result.get("stage_ms_per_step");
        assertEquals(
                List.of("proximity", "assembly", "solve", "continuous_detection", "response"),
                stages.properties().stream().map(Map.Entry::getKey).toList());
        double sum = stages.valueStream().mapToDouble(JsonNode::asDouble).sum();
        assertTrue(sum > 0 && sum <= result.get("ms_per_step").asDouble() + 0.01, result.toString());
    }

    @Test
    void aSceneCanBeCutShortAndDrawn(@TempDir Path folder) throws IOException {
        Path png = folder.resolve("funnel.png");
        Run.of("bench", "funnel", "--triangles", 600, "--steps", 3, "--threads", 1, "--png", png)
                .exits(Main.CLEAN)
                .says("funnel: 600 triangles, 3 steps, 1 thread")
                .says("0 intersections");
        assertEquals(960, ImageIO.read(png.toFile()).getHeight());
    }

    @Test
    void theBonesClearMostPairsOfADrapedDress() throws IOException {
        JsonNode result = Run.of("bench", "dress", "--triangles", 7000, "--steps", 3, "--culling", "--json")
                .json();
        assertEquals(7000, result.get("triangles").asInt(), 1000);
        double plain = result.at("/culling/plain_tree/tests_per_step").asDouble();
        double bones = result.at("/culling/bones_only/tests_per_step").asDouble();
        double all = result.at("/culling/all_views/tests_per_step").asDouble();
        assertTrue(0 < all && all < bones && bones < plain / 2, result.toString());
    }

    @Test
    void badValuesAreRefused() {
        Run.of("bench", "dryer").refusedWith("dryer", "sheet, sphere, funnel, twist, flag");
        Run.of("bench", "--triangles", 0).refusedWith("--triangles");
        Run.of("bench", "--steps", -1).refusedWith("--steps");
        Run.of("bench", "--threads", 0).refusedWith("--threads");
        Run.of("bench", "--png", "scene.jpg").refusedWith("scene.jpg");
    }

    @Test
    void theScenesClothIsTheBuiltInJersey() {
        Fabric f = Fabrics.named("cotton-jersey");
        assertEquals(
                new Material(
                        f.weight(),
                        f.thickness(),
                        f.warp(),
                        f.weft(),
                        f.bias(),
                        f.warpBending(),
                        f.weftBending(),
                        f.friction()),
                Scenes.JERSEY);
    }
}
