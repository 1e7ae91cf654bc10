package org.toile.app.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

class SuitabilityTest {
    private static final Suitability WEARER = new Suitability(0.9, 1, true);

    /** Like panels round a part, from a level down, whose widths add up to these girths. */
    private static List<Piece> tube(BodyPart part, int count, double down, double length, double top, double rest) {
        double upper = top / count / 2, lower = rest / count / 2;
        Outline outline = Outline.polygon(List.of(
                new Point(-upper, 0),
                new Point(-lower, -0.1),
                new Point(-lower, -length),
                new Point(lower, -length),
                new Point(lower, -0.1),
                new Point(upper, 0)));
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pieces.add(Piece.of(part + " " + i, outline)
                    .withPlacement(new Placement.OnBody(part, new Point(0, 0), down, 2 * Math.PI * i / count, 0)));
        }
        return pieces;
    }

    private static Pattern proposed(List<Piece> pieces) {
        return Pattern.of("a", pieces, List.of(Seam.joining(0, 1, 1, 3).withProposed(true)))
                .withFabricAssumed(true);
    }

    private static Pattern top(double bust) {
        return proposed(tube(BodyPart.TORSO, 2, 0, 0.6, 0.6, bust));
    }

    private static Pattern trousers(double thigh) {
        List<Piece> legs = tube(BodyPart.LEFT_LEG, 2, 0, 0.9, 0.25, thigh);
        legs.addAll(tube(BodyPart.RIGHT_LEG, 2, 0, 0.9, 0.25, thigh));
        return proposed(legs);
    }

    private static String fabric(Pattern pattern) {
        return WEARER.withFabric(pattern).pieces().get(0).fabric().name();
    }

    @Test
    void whatIsCutWellUnderTheBodyIsAKnit() {
        for (Pattern tight : List.of(top(0.8), trousers(0.5), proposed(tube(BodyPart.HIPS, 2, 0, 0.5, 0.6, 0.85)))) {
            assertEquals("cotton-jersey", fabric(tight));
            assertEquals("cotton-poplin", fabric(tight.withFabricAssumed(false)));
        }
        assertTrue(WEARER.withFabric(top(0.8)).notes().get(0).contains("80 cm at the bust, 11% under the body"));
    }

    @Test
    void aCloseFitATightWaistAndACorsetAreWoven() {
        for (Pattern woven : List.of(
                top(0.88),
                trousers(0.66),
                proposed(tube(BodyPart.HIPS, 2, 0.2, 0.15, 0.75, 0.75)),
                proposed(tube(BodyPart.HIPS, 2, 0, 0.5, 0.55, 1.02)),
                proposed(tube(BodyPart.TORSO, 4, 0.3, 0.25, 0.7, 0.65)),
                proposed(tube(BodyPart.TORSO, 12, 0, 0.3, 0.7, 0.65)))) {
            assertEquals("cotton-poplin", fabric(woven));
        }
    }

    @Test
    void aPatternForSomebodyElseSuggestsABodyAndNoKnit() {
        assertEquals(Optional.empty(), Suitability.DEFAULT.otherBody(top(1.1)));
        assertEquals(Optional.empty(), WEARER.otherBody(top(1.38)));
        assertTrue(Suitability.DEFAULT.otherBody(top(1.38)).orElseThrow().matches(".*much larger.*bust: 120.*"));
        Pattern child = Suitability.DEFAULT.applied(top(0.644));
        assertEquals("cotton-poplin", child.pieces().get(0).fabric().name());
        assertTrue(child.notes().get(0).matches(".*much smaller.*bust: 56.*"));
    }

    @Test
    void easeIsAbsurdOnlyBeyondWhatRealGarmentsHave() {
        for (Ease real : List.of(
                new Ease(0, "bust", 1.9, 0.9),
                new Ease(0, "waist", 2.1, 0.72),
                new Ease(0, "hips", 5, 1),
                new Ease(0, "thigh", 0.38, 0.56),
                new Ease(0, "upper arm", 0.002, 0.28),
                new Ease(0, "upper arm", 1, 0.28))) {
            assertEquals(Optional.empty(), AbsurdEase.of(real));
        }
        assertTrue(AbsurdEase.of(new Ease(0, "hips", 0.45, 1))
                .orElseThrow()
                .contains("at the hips: 45 cm of cloth round 100 cm of body is only 45%"));
        assertTrue(AbsurdEase.of(new Ease(0, "bust", 2.7, 0.9)).orElseThrow().contains("3.0 times"));
    }
}
