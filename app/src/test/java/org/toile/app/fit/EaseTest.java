package org.toile.app.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Shapes;
import org.toile.app.Shapes.Tube;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.fit.TapeLine.Kind;
import org.toile.avatars.Avatar;

/** Garments with exact answers, on a pillar whose bust, waist and hips are at 1.25, 1.05 and 0.85 m. */
class EaseTest {
    private static final double MILLIMETRE = 1e-3;

    private final Avatar body = Shapes.pillar();

    @Test
    void easeIsTheFlatGirthLessTheBodysAtEachLevelThatTheGarmentReaches() {
        List<Ease> ease = Ease.of(Shapes.cloth(new Tube(0.16, 1.0, 0.5, 1.03), new Tube(0.2, 1.25, 0.95, 1.4)), body);
        assertEquals(
                List.of("0 waist", "0 hips", "1 bust", "1 waist"),
                ease.stream().map(e -> e.garment() + " " + e.level()).toList());
        assertEquals(1.0 - Shapes.BODY_GIRTH, ease.get(1).room(), 1e-6);
        assertEquals(1.25 - Shapes.BODY_GIRTH, ease.get(2).room(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.96, 1.03, 1.065, 1.15})
    void aGatheredWaistIsItsSeamsShorterSideWhereverThatHangs(double height) {
        Ease waist = at(
                "waist",
                new Tiers(1.35).straight(1.35 - height, 1.0).straight(0.5, 1.7).tilted(0.03));
        assertEquals(1.0, waist.cloth(), 1e-9);
        assertEquals(Kind.SEAM, waist.line().kind());
        assertEquals(height, waist.line().height(), MILLIMETRE);
        assertEquals(List.of(0), waist.line().pieces());
    }

    @Test
    void aBlousedBodiceIsMeasuredOnTheSkirtThatItIsGatheredTo() {
        Ease waist = at("waist", new Tiers(1.35).straight(0.35, 1.4).straight(0.5, 1.0));
        assertEquals(1.0, waist.cloth(), 1e-9);
        assertEquals(List.of(1), waist.line().pieces());
    }

    @Test
    void anEmpireSeamIsNoWaistSeam() {
        Ease waist = at("waist", new Tiers(1.35).straight(0.15, 1.0).straight(0.6, 1.7));
        assertEquals(1.7, waist.cloth(), 1e-9);
        assertEquals(Kind.ACROSS, waist.line().kind());
    }

    @Test
    void theRibOfASweatshirtIsNoWaistband() {
        assertEquals(
                1.2,
                at("waist", new Tiers(1.35).straight(0.38, 1.2).straight(0.03, 1.0))
                        .cloth(),
                1e-9);
    }

    @Test
    void aLowEdgeIsTheWaistOfATaperedBodiceButNotOfABoxyTop() {
        assertEquals(1.0, at("waist", new Tiers(1.35).shaped(0.38, 1.3, 1.0)).cloth(), MILLIMETRE);
        assertEquals(
                1.05,
                at("waist", new Tiers(1.35).shaped(0.38, 1.02, 1.0)).line().height(),
                MILLIMETRE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.07, 1.02, 0.93})
    void aSkirtHasTheSameWaistAndHipsHoweverLowItHangs(double top) {
        Tiers skirt = new Tiers(top).straight(0.04, 1.0).shaped(0.5, 1.0, 2.0);
        assertEquals(1.0, at("waist", skirt).cloth(), MILLIMETRE);
        assertEquals(Kind.BAND, at("waist", skirt).line().kind());
        // The hips are 20 cm under the middle of the band, and the skirt widens by 2 cm for each.
        assertEquals(1.0 + 2 * 0.18, at("hips", skirt).cloth(), 3 * MILLIMETRE);
        assertEquals(top - 0.54, Hem.height(skirt.cloth(), 0, body).orElseThrow(), 1e-9);
    }

    @Test
    void aHighWaistDoesNotRaiseTheHipLine() {
        assertEquals(
                0.85, at("hips", new Tiers(1.13).shaped(0.6, 1.0, 1.6)).line().height(), MILLIMETRE);
    }

    @Test
    void takingInTheWaistLowersItsEaseByAsMuchThoughTheSkirtThenSitsHigher() {
        Ease before = at("waist", new Tiers(0.97).shaped(0.5, 1.06, 2.0));
        Ease after = at("waist", new Tiers(1.05).shaped(0.5, 0.96, 2.0));
        assertEquals(Kind.EDGE, after.line().kind());
        assertEquals(0.1, before.room() - after.room(), MILLIMETRE);
    }

    @Test
    void anOpenCoatIsMeasuredFromEdgeToEdge() {
        Tiers coat = new Tiers(1.35).straight(0.27, 1.0).straight(0.6, 1.7).gaping(0.15);
        assertEquals(1.0, at("bust", coat).cloth(), 1e-9);
        assertEquals(1.0, at("waist", coat).cloth(), 1e-9);
        assertEquals(1.7, at("hips", coat).cloth(), 1e-9);
        assertTrue(at("waist", coat).line().open());
        assertFalse(at("waist", coat.gaping(0)).line().open());
    }

    @Test
    void whatDoesNotGoRoundHasNoFigure() {
        assertEquals(
                List.of(),
                levels(new Tiers(1.35).straight(0.8, 0.6).gaping(0.45).cloth()),
                "half a coat");
        assertEquals(List.of(), levels(Shapes.cloth(Tube.slack(0.6, 1.13, 1.4))), "a cape over the arms");
        assertEquals(List.of(), levels(new Tiers(0.5).straight(0.5, 1.2).cloth()), "a fallen skirt");
        DrapedMesh lowCut = new Tiers(1.24).straight(0.3, 1.0).tilted(0.06).cloth();
        assertEquals(List.of("waist"), levels(lowCut), "a bodice cut away under the bust");
    }

    @Test
    void aCuffThatHangsLowerIsNotTheHem() {
        DrapedMesh tubes = Shapes.cloth(Tube.slack(0.2, 1.1, 1.4), Tube.slack(0.05, 0.95, 1.2));
        double[] positions = tubes.surface().positions();
        for (int x = positions.length / 2; x < positions.length; x += 3) {
            positions[x] += 0.6;
        }
        DrapedMesh top = new DrapedMesh(
                tubes.surface(),
                tubes.flat(),
                tubes.flatTriangles(),
                new int[tubes.pieceOfTriangle().length],
                tubes.pieces());
        assertEquals(1.1, Hem.height(top, 0, body).orElseThrow(), 1e-9);
    }

    @Test
    void aBrokenDrapeHasNoFigures() {
        DrapedMesh cloth = new Tiers(1.35).straight(0.3, 1.0).straight(0.5, 1.7).cloth();
        Arrays.fill(cloth.surface().positions(), Double.NaN);
        assertEquals(List.of(), levels(cloth));
        assertTrue(Hem.height(cloth, 0, body).isEmpty());
    }

    @Test
    void anEaseCanBeMadeWithoutItsLine() {
        Ease ease = new Ease(0, "waist", 0.75, 0.72);
        assertEquals(0.03, ease.room(), 1e-12);
        assertEquals(List.of(), ease.line().pieces());
    }

    private List<String> levels(DrapedMesh cloth) {
        return Ease.of(cloth, body).stream().map(Ease::level).toList();
    }

    private Ease at(String level, Tiers garment) {
        return Ease.of(garment.cloth(), body).stream()
                .filter(ease -> ease.level().equals(level))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no ease at the " + level));
    }
}
