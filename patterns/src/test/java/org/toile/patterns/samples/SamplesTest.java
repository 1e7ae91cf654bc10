package org.toile.patterns.samples;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.TestData.assertRefused;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Seam;
import org.toile.patterns.mesh.SewnMesh;

class SamplesTest {
    private static final Map<String, Integer> OPENINGS =
            Map.of("t-shirt", 4, "skirt", 2, "dress", 4, "trousers", 3, "hoodie", 4);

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
                String what = name + " at a height of " + body[0];
                Pattern pattern = Samples.named(name, body[0], body[1], body[2], body[3]);
                SewnMesh mesh =
                        assertDoesNotThrow(() -> SewnMesh.sound(pattern, 0.02).get(1), what);
                mesh.assertFaithfulTo(pattern);
                assertEquals(OPENINGS.get(name), mesh.openings().size(), what);
                assertEquals(2 - OPENINGS.get(name), mesh.eulerNumber(), what);
                pattern.seams().forEach(seam -> assertSidesMatch(pattern, seam, what));
            }
        }
    }

    private static boolean isRib(Piece piece) {
        return piece.fabric().name().equals("rib-knit");
    }

    /** Only a rib band or the dress's skirt is gathered. */
    private static void assertSidesMatch(Pattern pattern, Seam seam, String what) {
        assertFalse(seam.rightToWrong());
        var a = pattern.pieces().get(seam.a().get(0).piece());
        var b = pattern.pieces().get(seam.b().get(0).piece());
        boolean gathered =
                isRib(a) != isRib(b) || a.name().startsWith("skirt") != b.name().startsWith("skirt");
        double ratio = pattern.length(seam.a()) / pattern.length(seam.b());
        assertTrue(
                Math.max(ratio, 1 / ratio) < (gathered ? 1.8 : 1.03),
                what + ": " + a.name() + " is " + ratio + " of " + b.name());
    }

    @Test
    void aWaistbandFollowsTheWaist() {
        double girth = Samples.named("skirt", 1.68, 0.9, 0.8, 1).pieces().stream()
                .filter(piece -> piece.name().startsWith("waistband"))
                .mapToDouble(piece -> piece.edges().get(0).length())
                .sum();
        assertEquals(0.82, girth, 0.001);
    }

    @Test
    void refusesUnknownNamesAndImpossibleBodies() {
        assertRefused(() -> Samples.named("kilt"), "kilt", "trousers");
        assertRefused(() -> Samples.named("dress", 168, 90, 72, 98), "height");
    }
}
