package org.toile.app.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.toile.app.Drafts;
import org.toile.app.Shapes;
import org.toile.app.Shapes.Tube;
import org.toile.app.drape.Drape;
import org.toile.app.drape.Drape.Rest;
import org.toile.app.drape.DrapeRequest;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.report.Report;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

class FindingsTest {
    private static final Rest STILL = new Rest(true, 10, 0, 0, 0);

    private final DrapedMesh band = Shapes.cloth(Tube.slack(0.16, 1, 1.1));

    @Test
    void tooSmallIsAFindingAndNotAProblem() {
        Fitting fitting = fitting(Shapes.cloth(new Tube(0.152, 0.85, 1, 1.1)), STILL);
        assertEquals(List.of(), fitting.problems());
        assertTrue(fitting.tooSmall().get(0).startsWith("skirt is 9.2 cm too small at the waist"));
    }

    @Test
    void motionIsAProblem() {
        assertProblem("not at rest after 500 steps", fitting(band, new Rest(false, 500, 0.02, 0.1, 0)));
        assertProblem("moved 3.0 mm while running on", fitting(band, new Rest(true, 50, 0, 0, 0.003)));
    }

    @Test
    void notBeingWornIsAProblem() {
        assertProblem("fell off", fitting(band, STILL, "skirt fell off"));
    }

    @Test
    void clothInTheBodyIsAProblemWithItsPlace() {
        assertProblem("inside the body", fitting(Shapes.cloth(Tube.slack(0.14, 1, 1.1)), STILL));
        band.surface().positions()[3 * 5 * Shapes.COLUMNS + 2] = -0.14;
        assertProblem("\"tube\" by the waist", fitting(band, STILL));
    }

    @Test
    void aBrokenSimulationIsNeverCleanAndItsReportIsStillJson() {
        band.surface().positions()[100] = Double.NaN;
        Fitting fitting = fitting(band, STILL);
        assertProblem("not numbers", fitting);
        assertFalse(Report.of(fitting, Map.of()).text().contains("NaN"));
    }

    private static void assertProblem(String expected, Fitting fitting) {
        assertFalse(fitting.clean());
        assertEquals(1, fitting.problems().size());
        assertTrue(
                fitting.problems().get(0).contains(expected), fitting.problems().get(0));
    }

    /** The pattern of {@link Shapes#cloth}: one piece that goes round from the centre back. */
    private static Pattern tube(DrapedMesh cloth) {
        Piece piece = Drafts.named("skirt")
                .pieces()
                .get(0)
                .withPlacement(
                        new Placement.OnBody(BodyPart.HIPS, new Point(cloth.flat()[Shapes.COLUMNS], 1.1), 0, 0, 0));
        return Pattern.of("skirt", List.of(piece), List.of());
    }

    private static Fitting fitting(DrapedMesh cloth, Rest rest, String... notWorn) {
        return Fitting.of(
                new DrapeRequest(List.of(tube(cloth)), Shapes.pillar(), 0.02, 1, 0),
                new Drape(cloth, new double[0], rest, List.of(), List.of(notWorn), Map.of(), Map.of(), "cpu"));
    }
}
