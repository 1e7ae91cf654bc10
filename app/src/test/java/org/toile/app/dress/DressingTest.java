package org.toile.app.dress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toile.app.Drafts;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.dress.body.Wearer;
import org.toile.app.dress.mesh.Coordinates;
import org.toile.app.fit.Fitting;
import org.toile.avatars.Avatar;
import org.toile.avatars.Landmarks;
import org.toile.patterns.Pattern;
import org.toile.patterns.samples.Samples;
import org.toile.sim.geometry.Vertices;

/** Whole drapes. A clean one is worn, crosses neither itself nor the body, and stays put for a further second. */
class DressingTest {
    private static Fitting drape(Avatar avatar, double edge, Pattern... garments) {
        return Toile.drape(new DrapeRequest(List.of(garments), avatar, edge, 2, 1), DrapeListener.NONE);
    }

    @ParameterizedTest
    @CsvSource({"t-shirt, man", "dress, woman", "trousers, woman", "hoodie, man"})
    void samplesAreWornCleanly(String sample, String mannequin) {
        Avatar wearer = Wearers.named(mannequin);
        assertEquals(
                List.of(), drape(wearer, 0.025, Toile.sample(sample, wearer)).problems());
    }

    @ParameterizedTest
    @CsvSource({
        "garmentcode/shirt_mean_specification, mean_all_tpose",
        "garmentcode/dress_pencil_specification, mean_male",
        "garmentcode/flare_skirt_specification, mean_all",
        "garmentcode/standing_lapel_fix_specification, mean_all",
        "gcd/top_rand_07SXFM3OXA_specification, mean_all",
        "gcd/top_rand_51618UUNJY_specification, mean_all",
        "gcd/skirt_rand_1CFUGK0B0G_specification, mean_all",
        "gcd/trousers_rand_0CD8GFOYI4_specification, mean_all_apart"
    })
    void realPatternsAreWornCleanly(String pattern, String body) {
        Fitting fitting = drape(
                Wearers.named(Wearers.inCorpus("bodies/" + body + ".obj")),
                0.02,
                Toile.pattern(Wearers.inCorpus("garments/" + pattern + ".json")));
        assertEquals(List.of(), fitting.problems());
    }

    @ParameterizedTest
    @CsvSource({
        "trousers t-shirt, toddler",
        "t-shirt, collar",
        "trousers, boots",
        "t-shirt, hair",
        "t-shirt hoodie, man",
        "hoodie t-shirt, woman",
        "hoodie, collar",
        "draft:cape, woman",
        "draft:camisole, woman",
        "draft:bodysuit, woman",
        "draft:one-shoulder, woman",
        "draft:cut-out-skirt, woman"
    })
    void otherKindsAndBodiesAreWornCleanly(String names, String body) {
        Avatar wearer = Wearers.named(body);
        Pattern[] garments = Arrays.stream(names.split(" "))
                .map(name -> Wearers.pattern(name, wearer))
                .toArray(Pattern[]::new);
        assertEquals(List.of(), drape(wearer, 0.02, garments).problems());
    }

    @ParameterizedTest
    @CsvSource({"freesewing_tiberius.svg, freesewing-man-40", "freesewing_simon.svg, freesewing-man-40"})
    void aDroppedShoulderAndAProposedCollarAreWornCleanly(String pattern, String body) {
        Avatar wearer = Wearers.named(Wearers.inCorpus("real/bodies/" + body + ".yaml"));
        assertEquals(
                List.of(),
                drape(wearer, 0.02, Toile.pattern(Wearers.inCorpus("real/" + pattern)))
                        .problems());
    }

    @Test
    void aTopThatIsPlacedFarOffEndsWhereOneThatIsWellPlacedDoes() {
        Pattern tank = Drafts.named("tank");
        Avatar woman = Wearers.named("woman");
        Fitting farOff = drape(woman, 0.03, Drafts.moved(Drafts.moved(tank, 0, 0.3, 0.45, 0), 1, 0, -0.6, 0));
        assertEquals(List.of(), farOff.problems());
        assertEquals(
                drape(woman, 0.03, tank).hem(0).orElseThrow(), farOff.hem(0).orElseThrow(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "real/gerber_narrow_racer_tank.dxf, real/bodies/woman-84.yaml",
        "garments/garmentcode/dress_pencil_specification.json, hard/form_headless.obj"
    })
    void narrowStrapsAndHeadlessBodiesKeepTheirShouldersCovered(String pattern, String body) {
        Avatar wearer = Wearers.named(Wearers.inCorpus(body));
        Fitting fitting = drape(wearer, 0.025, Toile.pattern(Wearers.inCorpus(pattern)));
        assertEquals(List.of(), fitting.problems());
        double top = Arrays.stream(
                        Coordinates.of(fitting.drape().mesh().surface().positions(), 1))
                .max()
                .orElseThrow();
        assertEquals(wearer.landmarks().neckBase(), top, 0.03);
    }

    @ParameterizedTest
    @CsvSource({"skirt, t-shirt", "t-shirt, skirt"})
    void theSecondGarmentLiesOverTheFirst(String under, String over) {
        Avatar woman = Wearers.named("woman");
        Fitting fitting = drape(woman, 0.025, Toile.sample(under, woman), Toile.sample(over, woman));
        assertEquals(List.of(), fitting.problems());
        assertTrue(reachBelowTheWaist(fitting, 1) > reachBelowTheWaist(fitting, 0));
    }

    /** How far a garment is from the spine, on average, in a band where tops and skirts overlap. */
    private static double reachBelowTheWaist(Fitting fitting, int garment) {
        DrapedMesh mesh = fitting.drape().mesh();
        Wearer wearer = new Wearer(fitting.request().avatar());
        double level = wearer.marks().waist() - 0.07;
        Vector3d spine = wearer.spine().atHeight(level);
        return IntStream.range(0, mesh.flatTriangles().length)
                .filter(corner ->
                        mesh.pieces().get(mesh.pieceOfTriangle()[corner / 3]).garment() == garment)
                .mapToObj(corner ->
                        Vertices.get(mesh.surface().positions(), mesh.surface().triangles()[corner]))
                .filter(point -> Math.abs(point.y - level) < 0.025 && Math.abs(point.x - spine.x) < 0.25)
                .mapToDouble(point -> Math.hypot(point.x - spine.x, point.z - spine.z))
                .average()
                .orElseThrow();
    }

    private static Fitting looseSkirt(double waistOverHips) {
        Landmarks body = Wearers.named("woman").landmarks();
        double waist = waistOverHips * body.hipGirth();
        return drape(
                Wearers.named("woman"), 0.035, Samples.named("skirt", body.height(), 0.9 * waist, waist, waist + 0.02));
    }

    @Test
    void aLooseWaistIsHeldUpAndTheDrapeSaysSo() {
        Fitting fitting = looseSkirt(1.1);
        assertEquals(List.of(), fitting.problems());
        assertTrue(fitting.drape().supports().get(0).description().contains("waist"));
    }

    @Test
    void aHopelesslyLooseSkirtIsSaidToFallOff() {
        Fitting fitting = looseSkirt(1.55);
        assertFalse(fitting.clean());
        assertTrue(fitting.problems().get(0).contains("fell off"), fitting.problems()::toString);
    }
}
