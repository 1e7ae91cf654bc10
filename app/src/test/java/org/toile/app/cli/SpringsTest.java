package org.toile.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Draper;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.dress.move.LiveCloth;
import org.toile.app.fit.Fitting;
import org.toile.avatars.Avatar;
import org.toile.sim.geometry.Scalars;

/** The spring solver from the command line. scripts/check-springs holds finer drapes against the implicit solver. */
class SpringsTest {
    @TempDir
    Path folder;

    private JsonNode report(int exit, Object... arguments) throws IOException {
        Path report = folder.resolve("report.json");
        Run.of(Stream.concat(Arrays.stream(arguments), Stream.of("--edge", 40, "--report", report))
                        .toArray())
                .exits(exit);
        return new ObjectMapper().readTree(report.toFile());
    }

    @ParameterizedTest
    @CsvSource({"verlet, rays", "rk4, maps", "kang, maps"})
    void aSkirtHangsAsWithTheImplicitSolverAndTheReportNamesTheMethod(String integrator, String body)
            throws IOException {
        Path model = folder.resolve("skirt.obj");
        JsonNode usual = report(Main.CLEAN, "drape", "skirt", "-o", model);
        JsonNode springs = report(
                Main.CLEAN,
                "drape",
                "skirt",
                "-o",
                model,
                "--solver",
                "springs",
                "--integrator",
                integrator,
                "--body-collisions",
                body);
        assertEquals("implicit", usual.at("/solver/name").asText());
        assertEquals(
                List.of("springs", integrator, body),
                Stream.of("name", "integrator", "body_collisions")
                        .map(field -> springs.at("/solver/" + field).asText())
                        .toList());
        assertTrue(springs.at("/solver/notes/0").asText().contains("approximate"));
        assertEquals(
                usual.at("/garments/0/hem_height_cm").asDouble(),
                springs.at("/garments/0/hem_height_cm").asDouble(),
                3);
        assertFalse(usual.get("strain").equals(springs.get("strain")));
    }

    /** Its threads are at their limit, and its edges cut the skin as chords. */
    @Test
    void aGarmentThatIsTooTightComesToRestOutsideTheBody() {
        Run.of(
                        "drape",
                        Wearers.inCorpus("garments/legacy/dress_sleeveless.json"),
                        "--avatar",
                        Wearers.inCorpus("bodies/f_smpl_template.obj"),
                        "--edge",
                        30,
                        "--solver",
                        "springs",
                        "-o",
                        folder.resolve("tight.obj"))
                .exits(Main.CLEAN)
                .says("springs");
    }

    @Test
    void anAnimationRunsOnSprings() {
        Run.of(
                        "animate",
                        "skirt",
                        "--edge",
                        40,
                        "--seconds",
                        0.3,
                        "--solver",
                        "springs",
                        "--gif",
                        folder.resolve("walk.gif"))
                .exits(Main.CLEAN)
                .says("springs, verlet, maps");
    }

    @Test
    void liveClothBlowsOnADressFormThatCannotWalk() {
        Avatar form = Toile.avatar(Wearers.inCorpus("hard/form_torso.obj").toString());
        DrapeRequest request = new DrapeRequest(List.of(Toile.sample("skirt", form)), form, 0.04, 1, 0);
        try (LiveCloth live = Draper.live(request, null, DrapeListener.NONE)) {
            double[] still = live.cloth().surface().positions();
            IntStream.range(0, LiveCloth.FPS).forEach(frame -> live.advance(true, 5));
            assertNull(live.body());
            assertTrue(Scalars.furthest(still, live.cloth().surface().positions(), 0) > 0.1);
        }
    }

    @Test
    void pleatsAreNamedAndTheDrapeIsNotClean() {
        DrapeRequest request =
                new DrapeRequest(List.of(Toile.pattern("pleated-skirt")), Toile.avatar("woman"), 0.04, 1, 0);
        Fitting held = Toile.drape(request, DrapeListener.NONE);
        Fitting unheld = Fitting.of(request.withSolver(LiveCloth.SOLVER), held.drape());
        assertEquals(held.problems().size() + 1, unheld.problems().size());
        assertTrue(
                unheld.problems().get(0).matches("springs cannot hold .*the pleats of .*; use the implicit solver"),
                unheld.problems()::toString);
    }

    @Test
    void everyMethodAndSearchHasARow() throws IOException {
        JsonNode rows = Run.of("bench", "methods", "--triangles", 1200, "--steps", 2, "--json")
                .json()
                .get("methods");
        List<String> methods = rows.findValuesAsText("method");
        assertEquals(7 + 13, rows.findValues("crossings").size());
        assertTrue(
                methods.containsAll(List.of(
                        "implicit",
                        "springs, rk4, rays",
                        "live springs, kang, maps",
                        "search: plain tree",
                        "search: normal cones",
                        "search: all views")),
                methods::toString);
    }

    @Test
    void theBenchmarksRunOnSprings() {
        Run.of("bench", "live", "--triangles", 1200, "--steps", 40)
                .exits(Main.CLEAN)
                .says("40 frames")
                .says("live springs, verlet, maps");
        Run.of("bench", "sphere", "--triangles", 900, "--solver", "springs")
                .exits(Main.CLEAN)
                .says("with springs")
                .says("0 intersections");
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        Run.of("drape", "skirt", "--integrator", "rk4").refusedWith("--integrator", "--solver springs");
        Run.of("bench", "--solver", "implicit", "--body-collisions", "rays").refusedWith("--body-collisions");
        Run.of("drape", "skirt", "--solver", "euler").refusedWith("--solver");
        Run.of("bench", "methods", "--solver", "springs").refusedWith("every solver");
        Run.of("bench", "live", "--culling").refusedWith("--culling");
    }
}
