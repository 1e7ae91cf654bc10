package org.toile.patterns.samples;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Seam;
import org.toile.patterns.making.Seams;
import org.toile.patterns.making.Shell;
import org.toile.patterns.mesh.SewnMesh;

class SamplesTest {
    private static final Map<String, Integer> OPENINGS = Map.of(
            "t-shirt",
            4,
            "skirt",
            2,
            "dress",
            4,
            "trousers",
            3,
            "hoodie",
            4,
            "shirt",
            4,
            "jacket",
            4,
            "pleated-skirt",
            2,
            "joggers",
            3,
            "wrap-dress",
            4);

    /** Height, bust, waist and hips: the default, a man, a child, and large, tall, curved and round figures. */
    private static final double[][] BODIES = {
        {1.68, 0.90, 0.72, 0.98},
        {1.80, 1.00, 0.86, 1.00},
        {1.10, 0.58, 0.54, 0.62},
        {1.55, 1.35, 1.20, 1.45},
        {2.05, 0.88, 0.70, 0.90},
        {1.60, 0.95, 0.68, 1.20},
        {1.70, 1.15, 1.25, 1.10}
    };

    @Test
    void eachIsSewnWithoutATwistForAnyBody() {
        for (String name : Samples.names()) {
            for (double[] body : BODIES) {
                assertSound(name, body, 0.02);
                assertEquals(List.of(), draft(name, body).notes());
            }
        }
    }

    @Test
    void eachIsSewnWithoutATwistForAnyProportionsAndIsNeverSmallerThanTheBody() {
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("toile.cases", 60); i++) {
            double height = i < 10 ? 0.4 : i < 20 ? 2.6 : random.nextDouble(0.4, 2.6);
            double[] body = {height, girth(height, random), girth(height, random), girth(height, random)};
            for (String name : Samples.names()) {
                assertSound(name, body, 0.025 * height);
            }
            String what = Arrays.toString(body);
            assertTrue(waistband(draft("skirt", body)) > body[2], what);
            assertTrue(waistband(draft("trousers", body)) > body[2], what);
            Piece front = draft("t-shirt", body).pieces().get(0);
            // Its first two edges are half the hem and the side, which ends at the underarm.
            assertTrue(4 * front.edges().get(0).end().x() > body[3], what);
            assertTrue(4 * front.edges().get(1).end().x() > body[1], what);
            assertTrue(-front.edges().get(0).end().y() > 0.36 * height, what);
        }
    }

    /** From a stick's to a ball's. */
    private static double girth(double height, Random random) {
        return height * 0.1 * Math.pow(15, random.nextDouble());
    }

    @Test
    void aDollsWaistIsRaisedAndTheNoteSaysSo() {
        Pattern skirt = Samples.named("skirt", 1.75, 0.9, 0.4, 0.84);
        assertEquals(1, skirt.notes().size());
        assertTrue(
                skirt.notes().get(0).contains("a waist of 46.2 cm instead of 40.0 cm"),
                skirt.notes().get(0));
        assertEquals(0.482, waistband(skirt), 0.001);
        assertTrue(Samples.named("dress", 1.75, 0.9, 0.4, 0.84).notes().get(0).contains("a waist of 49.5 cm"));
    }

    @Test
    void theBustDoesNotLoosenASkirt() {
        assertEquals(Samples.named("skirt", 1.68, 0.9, 0.6, 0.9), Samples.named("skirt", 1.68, 1.6, 0.6, 0.9));
    }

    @Test
    void aVeryShortBodyGetsAScaledDraft() {
        Pattern child = Samples.named("trousers", 0.9, 0.5, 0.46, 0.52);
        Pattern doll = Samples.named("trousers", 0.45, 0.25, 0.23, 0.26);
        assertEquals(child.area() / 4, doll.area(), 1e-5);
        assertEquals(down(child) / 2, down(doll), 1e-6);
        assertTrue(
                doll.notes().get(0).contains("90 cm and scaled to 45.0 cm"),
                doll.notes().get(0));
    }

    private static double down(Pattern pattern) {
        return ((Placement.OnBody)
                        pattern.pieces().get(pattern.pieces().size() - 1).placement())
                .down();
    }

    private static Pattern draft(String name, double[] body) {
        return Samples.named(name, body[0], body[1], body[2], body[3]);
    }

    private static void assertSound(String name, double[] body, double edge) {
        String what = name + " for " + Arrays.toString(body);
        Pattern whole = draft(name, body);
        Pattern pattern = assertDoesNotThrow(() -> Shell.differs(PatternCheck.check(whole)), what)
                ? shellOf(whole, what, edge)
                : whole;
        SewnMesh mesh = assertDoesNotThrow(
                () -> {
                    PatternCheck.check(pattern);
                    List<SewnMesh> levels = SewnMesh.sound(pattern, edge);
                    SewnMesh finest = levels.get(levels.size() - 1);
                    if (pattern.equals(whole)) {
                        finest.assertFaithfulTo(pattern);
                    }
                    return finest;
                },
                what);
        assertEquals(OPENINGS.get(name), mesh.openings().size(), what);
        assertEquals(2 - OPENINGS.get(name), mesh.eulerNumber(), what);
        Seams.takenUp(whole).forEach(seam -> assertSidesMatch(whole, seam, what));
    }

    private static Pattern shellOf(Pattern whole, String what, double edge) {
        return assertDoesNotThrow(
                () -> {
                    SewnMesh.sound(whole, edge);
                    return Shell.of(whole).pattern;
                },
                what);
    }

    private static boolean isRib(Piece piece) {
        return piece.fabric().name().equals("rib-knit");
    }

    /** Only a rib band, a cuff or the dress's skirt is gathered. */
    private static void assertSidesMatch(Pattern pattern, Seam seam, String what) {
        assertFalse(seam.rightToWrong());
        var a = pattern.pieces().get(seam.a().get(0).piece());
        var b = pattern.pieces().get(seam.b().get(0).piece());
        boolean gathered = isRib(a) != isRib(b)
                || b.name().startsWith("cuff")
                || a.name().startsWith("skirt") != b.name().startsWith("skirt");
        double ratio = pattern.length(seam.a()) / pattern.length(seam.b());
        assertTrue(
                Math.max(ratio, 1 / ratio) < (gathered ? 1.8 : 1.03),
                what + ": " + a.name() + " is " + ratio + " of " + b.name());
    }

    @Test
    void aWaistbandFollowsTheWaist() {
        assertEquals(0.82, waistband(Samples.named("skirt", 1.68, 0.9, 0.8, 1)), 0.001);
    }

    private static double waistband(Pattern pattern) {
        return pattern.pieces().stream()
                .filter(piece -> piece.name().startsWith("waistband"))
                .mapToDouble(piece -> piece.edges().get(0).length())
                .sum();
    }

    @Test
    void refusesUnknownNamesAndImpossibleBodies() {
        assertRefused(() -> Samples.named("kilt"), "kilt", "trousers");
        assertRefused(() -> Samples.named("dress", 168, 90, 72, 98), "height");
        for (double bad : new double[] {0, -0.7, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused(() -> Samples.named("skirt", bad, 0.9, 0.72, 0.98), "height");
            assertRefused(() -> Samples.named("skirt", 1.68, bad, 0.72, 0.98), "bust");
            assertRefused(() -> Samples.named("skirt", 1.68, 0.9, bad, 0.98), "waist");
            assertRefused(() -> Samples.named("skirt", 1.68, 0.9, 0.72, bad), "hips");
        }
    }
}
