package org.toile.app.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.app.Shapes;
import org.toile.app.Shapes.Tube;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.surface.BodyDistance;
import org.toile.avatars.Avatar;
import org.toile.patterns.Point;

class FitTest {
    private static final double WORN_GIRTH = 2 * Math.PI * 0.152;

    private final Avatar body = Shapes.pillar();

    @Test
    void strainFollowsTheGrain() {
        Strain upright = Strain.of(Shapes.cloth(new Tube(0.152, WORN_GIRTH / 1.1, 1, 1.4)));
        Strain crosswise = Strain.of(Shapes.cloth(new Tube("t", 0.152, WORN_GIRTH / 1.1, 1, 1.4, new Point(1, 0))));
        for (int t : new int[] {0, 1, 301}) {
            assertEquals(0.1, upright.greatest()[t], 1e-3);
            assertEquals(0.1, upright.weft()[t], 1e-3);
            assertEquals(0, upright.warp()[t], 1e-9);
            assertEquals(0.1, crosswise.warp()[t], 1e-3);
            assertEquals(0, crosswise.weft()[t], 1e-9);
        }
    }

    @Test
    void quantilesWeighAreaRatherThanTriangles() {
        DrapedMesh cloth = Shapes.cloth(new Tube(0.152, WORN_GIRTH / 1.2, 1, 1.1), Tube.slack(0.16, 0.1, 1));
        assertArrayEquals(new double[] {0, 0.2}, Strain.of(cloth).quantiles(0.9, 0.95), 1e-3);
    }

    @Test
    void aTightBandIsFoundWithTheLengthThatItLacks() {
        List<Shortfall> found = Shortfall.of(
                Shapes.cloth(Tube.slack(0.16, 0.3, 0.9), new Tube(0.152, Shapes.BODY_GIRTH - 0.08, 1, 1.1)), body);
        assertEquals(1, found.size());
        assertEquals(1, found.get(0).garment());
        assertEquals("waist", found.get(0).region());
        assertEquals(0.08, found.get(0).missing(), 1e-3);
    }

    @Test
    void clothThatIsStretchedButLongEnoughIsNotTooSmall() {
        assertEquals(List.of(), Shortfall.of(Shapes.cloth(new Tube(0.17, Shapes.BODY_GIRTH + 0.02, 1, 1.1)), body));
    }

    @Test
    void distanceIsExactUpToItsRange() {
        double[] points = {0, 1, 0.151, 0, 0.77, 0.22, 0, 1.75, 0.15, 0, 1, 2};
        assertArrayEquals(
                new double[] {0.001, 0.07, 0.05, BodyDistance.RANGE}, new BodyDistance(body.mesh()).of(points), 1e-9);
    }

    @Test
    void clothClearOfEverythingHasNoIntersections() {
        DrapedMesh layers = Shapes.cloth(Tube.slack(0.16, 0.5, 1), Tube.slack(0.17, 0.8, 1.3));
        assertTrue(Intersections.of(layers, body.mesh()).none());
    }

    @Test
    void clothWhollyInsideTheBodyIsFound() {
        Intersections found =
                Intersections.of(Shapes.cloth(Tube.slack(0.16, 0.5, 1), Tube.slack(0.1, 0.8, 1)), body.mesh());
        assertEquals(1, found.buried().size());
        assertEquals(1, found.buried().get(0).piece());
    }

    @Test
    void aVertexPushedThroughTheLayerBelowAndTheBodyIsFoundThere() {
        DrapedMesh cloth = Shapes.cloth(Tube.slack(0.16, 0.5, 1.3), Tube.slack(0.17, 0.81, 1.31));
        int front = (Shapes.ROWS + 1 + 5) * Shapes.COLUMNS + Shapes.COLUMNS / 2;
        cloth.surface().positions()[3 * front + 2] = 0.14;
        Intersections found = Intersections.of(cloth, body.mesh());
        assertFalse(found.cloth().isEmpty());
        assertFalse(found.body().isEmpty());
        found.body().forEach(mark -> assertTrue(mark.at().distance(0, 1.06, 0.15) < 0.07));
    }

    @Test
    void placesAreNamedAfterTheNearestPart() {
        assertEquals("by the waist, 105 cm above the floor", Region.describe(body, new Vector3d(0, 1.05, 0.16)));
        assertEquals("by the right calf, 30 cm above the floor", Region.describe(body, new Vector3d(-0.15, 0.3, 0)));
    }
}
