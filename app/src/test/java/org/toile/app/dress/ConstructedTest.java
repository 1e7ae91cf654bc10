package org.toile.app.dress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Draper;
import org.toile.app.Sewn;
import org.toile.app.Toile;
import org.toile.app.Wearers;
import org.toile.app.drape.DrapeListener;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Stage;
import org.toile.app.fit.Ease;
import org.toile.app.fit.Fitting;
import org.toile.app.surface.FlatPieces;
import org.toile.app.verdict.Verdict;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Construction.Stitching;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.patterns.samples.Samples;

/** Whole drapes of garments with collars, plies, pleats and fastenings, on the default mannequin with no supports. */
class ConstructedTest {
    private static final Map<String, Fitting> DRAPED = new HashMap<>();

    private static Fitting drape(Pattern pattern, double edge) {
        return Toile.drape(
                new DrapeRequest(List.of(pattern), Wearers.named("woman"), edge, 2, 0).withSupports(false),
                DrapeListener.NONE);
    }

    private static synchronized Fitting sample(String name) {
        return DRAPED.computeIfAbsent(name, same -> drape(Samples.named(name), 0.02));
    }

    private static Vector3d at(Fitting fitting, Spot spot) {
        DrapedMesh cloth = fitting.drape().mesh();
        return new FlatPieces(cloth)
                .locate(spot.piece(), spot.point())
                .blend(cloth.surface().positions(), cloth.surface().triangles());
    }

    private static double[] buttonGaps(Fitting fitting) {
        return fitting.request().garments().get(0).construction(Button.class).stream()
                .mapToDouble(button -> at(fitting, button.hole()).distance(at(fitting, button.button())))
                .sorted()
                .toArray();
    }

    private static double girth(Fitting fitting, String level) {
        return fitting.ease().stream()
                .filter(ease -> ease.level().equals(level))
                .mapToDouble(Ease::cloth)
                .findFirst()
                .orElseThrow();
    }

    private static Pattern edited(String sample, UnaryOperator<Construction> edit) {
        Pattern pattern = Samples.named(sample);
        return pattern.withConstruction(
                pattern.construction().stream().map(edit).toList());
    }

    /** What the verdict says of a sample's drape, had its construction been another. */
    private static String judgedAs(String sample, Pattern meant) {
        return String.join(
                "\n", Verdict.faults(List.of(meant), sample(sample).drape().mesh(), Wearers.named("woman")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shirt", "jacket", "pleated-skirt", "joggers", "wrap-dress"})
    void samplesAreClean(String name) {
        assertEquals(List.of(), sample(name).problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "belted",
                "braces",
                "flap",
                "box-pleats",
                "edge-zip",
                "lapped-zip",
                "plackets",
                "darted",
                "turn-ups",
                "turned-in",
                "drawn-in"
            })
    void otherConstructionIsClean(String name) {
        assertEquals(List.of(), drape(Sewn.named(name), 0.028).problems());
    }

    @ParameterizedTest
    @CsvSource({"shirt, 9", "jacket, 2", "wrap-dress, 2"})
    void fastenedButtonsAreWithinThreeMillimetresOfTheirHoles(String name, int buttons) {
        double[] gaps = buttonGaps(sample(name));
        assertEquals(buttons, gaps.length);
        assertTrue(gaps[buttons - 1] < 0.003, Arrays.toString(gaps));
    }

    @Test
    void anUnbuttonedJacketHangsOpen() {
        Fitting open = drape(Samples.named("jacket").withFastened(false), 0.028);
        assertEquals(List.of(), open.problems());
        // At 4 cm the fronts' edges would just meet.
        assertTrue(buttonGaps(open)[0] > 0.05, Arrays.toString(buttonGaps(open)));
    }

    @Test
    void elasticHoldsTheJoggersAtTheWaist() {
        Fitting joggers = sample("joggers");
        int band = Sewn.from(Samples.named("joggers")).index("waistband-front");
        assertEquals(
                Wearers.named("woman").landmarks().waist(), at(joggers, new Spot(band, new Point(0, -0.02))).y, 0.03);
    }

    @Test
    void easeLeavesOutOverlapsAndPressedPleats() {
        // The jacket is drafted 105 cm round under the arms, and its fronts overlap by 4 cm more.
        assertEquals(1.04, girth(sample("jacket"), "bust"), 0.015);
        // The pleats are 240 cm of cloth on a yoke of 100, and flare a little below it.
        assertEquals(1.05, girth(sample("pleated-skirt"), "hips"), 0.03);
    }

    @Test
    void theVerdictNamesAPlyOnTheWrongSide() {
        Pattern meant = edited(
                "jacket",
                step -> step instanceof Ply ply && ply.over() ? new Ply(ply.piece(), ply.host(), false) : step);
        String faults = judgedAs("jacket", meant);
        assertTrue(faults.contains("\"pocket-left\" lies over \"front-left\", and is meant to lie under it"), faults);
    }

    @Test
    void theVerdictNamesAFrontThatLapsTheWrongWay() {
        Pattern meant = edited(
                "shirt",
                step -> step instanceof Button button ? new Button(button.button(), button.hole(), 0.01, true) : step);
        String faults = judgedAs("shirt", meant);
        assertTrue(faults.contains("\"front-right\" laps the wrong way: it lies under \"front-left\""), faults);
    }

    @Test
    void theVerdictNamesACollarThatIsTurnedInAndClothThatIsNotTurnedAtAll() {
        String turnedIn = judgedAs(
                "shirt",
                edited("shirt", step -> step instanceof Fold fold ? new Fold(fold.along(), -fold.angle(), 1) : step));
        assertTrue(turnedIn.contains("a fold of \"collar\" is turned the wrong way"), turnedIn);
        Sewn joggers = Sewn.from(Samples.named("joggers"));
        joggers.add(new Fold(Track.onLine(joggers.index("cuff-left"), "middle"), Math.PI, 1));
        String standing = judgedAs("joggers", joggers.pattern());
        assertTrue(standing.matches("(?s).*\"cuff-left\" (stands up|is turned the wrong way).*"), standing);
    }

    @Test
    void theVerdictNamesAButtonAndStitchingThatAreApart() {
        Sewn shirt = Sewn.from(Samples.named("shirt"));
        shirt.add(new Button(new Spot(0, new Point(0, -0.3)), new Spot(1, new Point(0, -0.33)), 0.01, true))
                .add(new Stitching(List.of(Track.onEdge(0, 0)), List.of(Track.onEdge(2, 0))));
        String faults = judgedAs("shirt", shirt.pattern());
        assertTrue(faults.contains("a button of \"front-right\" does not reach its hole"), faults);
        assertTrue(faults.contains("the stitching of \"front-left\" onto \"back\" has not closed"), faults);
    }

    @Test
    void aRedrapeOfTheSamePiecesGoesOnFromWhereTheyLay() {
        Fitting earlier = sample("joggers");
        Set<Stage> stages = EnumSet.noneOf(Stage.class);
        Fitting again = Draper.redrape(earlier.request(), earlier.drape().mesh(), new DrapeListener() {
            @Override
            public void progress(Stage stage, double fraction, Supplier<DrapedMesh> cloth) {
                stages.add(stage);
            }
        });
        assertEquals(List.of(), again.problems());
        assertEquals(EnumSet.of(Stage.ARRANGE, Stage.SETTLE), stages);
    }
}
