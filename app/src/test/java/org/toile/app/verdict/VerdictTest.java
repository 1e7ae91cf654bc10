package org.toile.app.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Drafts;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.Drape;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.DrapedMesh.DrapedPiece;
import org.toile.app.fit.Fitting;
import org.toile.avatars.Avatar;
import org.toile.avatars.Joint;
import org.toile.avatars.Landmarks;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.sim.geometry.Scalars;
import org.toile.sim.geometry.TriangleMesh;
import org.toile.sim.geometry.Vertices;

/** Each kind of wrong wearing is planted in a finished drape that was right. */
class VerdictTest {
    private static final Avatar WOMAN = Wearers.named("woman");
    private static final Landmarks MARKS = WOMAN.landmarks();
    private static final Vector3dc SHOULDER = Joint.SHOULDER.on(WOMAN.skeleton().leftArm());
    private static final Map<String, Fitting> DRAPES = new HashMap<>();

    private static Fitting worn(String names) {
        Fitting fitting = DRAPES.computeIfAbsent(
                names,
                all -> Toile.drape(
                        Arrays.stream(all.split(" "))
                                .map(name -> Wearers.pattern(name, WOMAN))
                                .toList(),
                        WOMAN,
                        0.03));
        assertEquals(List.of(), fitting.problems());
        return fitting;
    }

    private static DrapedMesh moved(DrapedMesh mesh, Consumer<Vector3d> move) {
        double[] x = new double[mesh.surface().positions().length];
        for (int vertex = 0; vertex < x.length / 3; vertex++) {
            Vector3d point = Vertices.get(mesh.surface().positions(), vertex);
            move.accept(point);
            Vertices.add(x, vertex, 1, point);
        }
        return new DrapedMesh(
                new TriangleMesh(x, mesh.surface().triangles()),
                mesh.flat(),
                mesh.flatTriangles(),
                mesh.pieceOfTriangle(),
                mesh.pieces());
    }

    private static void assertPlanted(String names, Consumer<Vector3d> move, String... expected) {
        Fitting right = worn(names);
        Drape drape = right.drape();
        Fitting wrong = Fitting.of(
                right.request(),
                new Drape(
                        moved(drape.mesh(), move),
                        drape.pressure(),
                        drape.rest(),
                        List.of(),
                        List.of(),
                        Map.of(),
                        Map.of(),
                        "cpu"));
        assertFalse(wrong.clean());
        assertSays(wrong.drape().notWorn(), expected);
    }

    private static void assertSays(List<String> faults, String... expected) {
        for (String words : expected) {
            assertTrue(faults.stream().anyMatch(fault -> fault.matches(".*" + words + ".*")), words + " in " + faults);
        }
    }

    /** From 0 at one value to 1 at another. */
    private static double ramp(double value, double from, double to) {
        return Scalars.clamp((value - from) / (to - from), 0, 1);
    }

    @Test
    void strapsUnderTheArms() {
        assertPlanted(
                "draft:tank",
                point -> point.mul(1.6, 1, 1).sub(0, 0.3, 0).mul(0.75, 1, 1),
                "no limb goes through the left opening of \"(front|back)\"",
                "no limb goes through the right opening");
    }

    @Test
    void oneArmOutOfTheNeck() {
        assertPlanted(
                "hoodie",
                point -> point.y -= 0.28 * ramp(point.x, -0.05, 0.08),
                "no limb goes through the left opening of \"cuff-left\"");
    }

    @Test
    void aTShirtSlippedToATube() {
        assertPlanted(
                "t-shirt",
                point -> point.y -= 0.3,
                "no limb goes through the left opening of \"sleeve-left\"",
                "\"sleeve-right\"");
    }

    @Test
    void bothLegsInOneTrouserLeg() {
        assertPlanted(
                "trousers",
                point -> {
                    double low = ramp(point.y, MARKS.crotch(), 0.4);
                    point.x += low * (point.x > 0 ? 4 * (point.x - 0.17) : -0.5);
                },
                "no limb goes through the right opening of \"(front|back)-right\"");
    }

    @Test
    void aSkirtRoundOneLeg() {
        assertPlanted(
                "draft:skirt",
                point -> point.x += 0.25 * ramp(point.y, MARKS.hips(), 0.6),
                "the left leg goes through");
    }

    @Test
    void sleevesOnTheWrongArms() {
        assertPlanted(
                "t-shirt",
                point -> point.mul(-1, 1, -1),
                "the right arm goes through the left opening of \"sleeve-left\"");
    }

    @Test
    void aSkirtBackToFront() {
        assertPlanted("draft:skirt", point -> point.mul(-1, 1, -1), "\"(front|back)\" is worn back to front");
    }

    @Test
    void aSkirtTurnedPartWayRound() {
        assertPlanted("skirt", point -> point.rotateY(Math.toRadians(55)), "has turned [56][0-9] degrees");
    }

    @Test
    void aSkirtInsideOut() {
        assertPlanted("draft:skirt", point -> point.mul(-1, 1, 1), "\"(front|back)\" is inside out");
    }

    @Test
    void aSkirtUpsideDown() {
        assertPlanted("draft:skirt", point -> point.mul(-1, -1, 1).add(0, 1.6, 0), "\"(front|back)\" is upside down");
    }

    @Test
    void aStrapDownTheArm() {
        assertPlanted(
                "draft:tank",
                point -> {
                    double slide = 0.16 * ramp(point.x, 0, 0.06) * ramp(point.y, MARKS.bust(), SHOULDER.y());
                    point.add(slide, -0.5 * slide, 0);
                },
                "\"(front|back)\" has slipped off the left shoulder");
    }

    @Test
    void shoulderSeamsDownTheBack() {
        Fitting right = worn("draft:tank");
        DrapedMesh cloth = moved(right.drape().mesh(), point -> {
            Vector3d arm = new Vector3d(0, point.y - SHOULDER.y(), point.z - SHOULDER.z());
            // Round the line through the shoulders, most at the top and not at all at the sides of the chest.
            double turn = -2.1 * ramp(Math.abs(Math.atan2(arm.z, arm.y)), 2.4, 0);
            arm.rotateX(turn);
            point.set(point.x, SHOULDER.y() + arm.y, SHOULDER.z() + arm.z);
        });
        assertSays(
                Verdict.faults(right.request().garments(), cloth, WOMAN),
                "the shoulder seam of \"(front|back)\" is not on the left shoulder");
    }

    @Test
    void aTopAboveTheShoulders() {
        assertPlanted(
                "draft:tank",
                point -> point.y += 0.12 * ramp(point.y, MARKS.armpit(), SHOULDER.y()),
                "hangs in the air above the right shoulder");
    }

    @Test
    void aSkirtInMidAir() {
        assertPlanted(
                "skirt",
                point -> point.mul(1.5, 1, 1.6),
                "the top edge of \"waistband-(front|back)\" hangs in the air");
    }

    @Test
    void aSkirtOnTheFloor() {
        assertPlanted("draft:skirt", point -> point.y *= 0.1, "\"(front|back)\" fell off");
    }

    @Test
    void aStraplessDressAtTheWaist() {
        assertPlanted("draft:tube-dress", point -> point.y -= 0.2, "has slipped down");
    }

    @Test
    void aSkirtOnOneArm() {
        Vector3dc elbow = Joint.ELBOW.on(WOMAN.skeleton().leftArm());
        assertPlanted(
                "draft:skirt",
                point -> point.sub(0, 0.8, 0).mul(0.4).rotateZ(Math.PI / 4).add(elbow),
                "does not go round the body");
    }

    @Test
    void piecesThatWereNeverPlacedAreNamedFirst() {
        Pattern skirt = Drafts.named("skirt");
        Pattern unplaced = skirt.withPieces(skirt.pieces().stream()
                .map(piece -> piece.withPlacement(Piece.UNPLACED))
                .toList());
        assertSays(Toile.drape(List.of(unplaced), WOMAN, 0.045).problems().subList(0, 1), "have not been placed");
    }

    @Test
    void aSkirtRoundTheNeck() {
        assertPlanted(
                "draft:skirt", point -> point.mul(1, 0.1, 1).add(0, MARKS.neckBase() - 0.06, 0), "is round the neck");
    }

    @ParameterizedTest
    @ValueSource(strings = {"skirt t-shirt", "t-shirt skirt"})
    void layersInTheOtherOrder(String names) {
        Fitting right = worn(names);
        DrapedMesh mesh = right.drape().mesh();
        List<DrapedPiece> swapped = mesh.pieces().stream()
                .map(p -> new DrapedPiece(1 - p.garment(), p.index(), p.name(), p.grain(), p.fabric()))
                .toList();
        List<Pattern> asked = List.of(
                right.request().garments().get(1), right.request().garments().get(0));
        DrapedMesh cloth =
                new DrapedMesh(mesh.surface(), mesh.flat(), mesh.flatTriangles(), mesh.pieceOfTriangle(), swapped);
        assertSays(
                Verdict.faults(asked, cloth, WOMAN),
                asked.get(0).name() + ": \".*\" lies over " + asked.get(1).name());
    }

    @ParameterizedTest
    @CsvSource({"tank, 0", "tank, 1", "skirt, 0", "shorts, 2"})
    void aTwistedSeamIsNamedFirst(String draft, int number) {
        Pattern pattern = Drafts.named(draft);
        List<Seam> seams = new ArrayList<>(pattern.seams());
        Seam seam = seams.get(number);
        seams.set(number, new Seam(seam.a(), List.of(seam.b().get(0).reversed()), false));
        List<String> problems =
                Toile.drape(List.of(pattern.withSeams(seams)), WOMAN, 0.045).problems();
        assertSays(
                problems.subList(0, 1),
                "between \"front\" and \"back\" .edges " + seam.a().get(0).edge() + " and .* is twisted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank_back_unturned", "pants_mixed_winding"})
    void aPieceThatFacesTheWrongWayTwistsItsSeams(String name) {
        Pattern pattern = Toile.pattern(Wearers.inCorpus("hard/" + name + ".json"));
        assertSays(Toile.drape(List.of(pattern), WOMAN, 0.045).problems().subList(0, 1), "is twisted");
    }
}
