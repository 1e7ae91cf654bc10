package org.toile.app.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toile.patterns.Features.NONE;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.toile.app.Sheets;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.trim.Finish;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Layer;
import org.toile.patterns.Point;
import org.toile.patterns.Track;
import org.toile.sim.geometry.TriangleMesh;

/** The views here have pixels of 2 mm, and the middle of the first sheet in column and row 100. */
class FinishRenderTest {
    private static final int SIZE = 200;
    private static final List<Look> RED = List.of(new Look(0xD05050, null));

    @Test
    void aPieceHasItsOwnColourAndAButtonShowsOnIt() {
        Sheets sheets = new Sheets().flat("a", NONE, 0, 0).flat("b", NONE.withColour(0x0000FF), -0.15, -0.001);
        Button button = new Button(new Spot(0, new Point(0.03, 0.1)), new Spot(1, new Point(0.18, 0.1)), 0.03, true);
        Picture picture = view(sheets, 0, button);
        assertTrue(red(picture, 100) > 150 && blue(picture, 100) < 100);
        assertTrue(red(picture, 30) < 60 && blue(picture, 30) > 150);
        assertTrue(red(picture, 65) > 150 && blue(picture, 65) > 150);
    }

    @Test
    void theBackOfADoubledPieceIsARightSide() {
        Features doubled = NONE.withLayers(List.of(Layer.SELF));
        int front = red(view(new Sheets().flat("a", NONE, 0, 0), 0), 100);
        assertEquals(front, red(view(new Sheets().flat("a", doubled, 0, 0), Math.PI), 100), 2);
        assertTrue(red(view(new Sheets().flat("a", NONE, 0, 0), Math.PI), 100) < 0.85 * front);
    }

    @Test
    void theEdgeOfAPlyShowsFromItsOwnSideOnlyAtAnySlant() {
        for (double yaw : new double[] {0, 0.6, -1.1}) {
            for (boolean over : new boolean[] {true, false}) {
                Sheets sheets = new Sheets().flat("a", NONE, 0, 0).flat("ply", NONE, 0.1, over ? 0.0007 : -0.0007);
                Picture picture = view(sheets, yaw, new Ply(1, 0, over));
                IntSummaryStatistics across = IntStream.range(92, 108)
                        .map(column -> red(picture, column))
                        .summaryStatistics();
                int contrast = across.getMax() - across.getMin();
                assertTrue(over ? contrast > 12 : contrast < 3, yaw + " " + over + " " + contrast);
            }
        }
    }

    @Test
    void aCreaseIsALineBetweenTwoEvenFaces() {
        Sheets sheet = new Sheets().with("a", Sheets.withMiddleLine(), Sheets.folded(-50));
        Picture picture = view(sheet, 0, new Fold(Track.onLine(0, "fold"), -1, 1));
        assertEquals(red(picture, 90), red(picture, 98), 2);
        assertEquals(red(picture, 110), red(picture, 101), 2);
        assertTrue(red(picture, 99) < red(picture, 98) - 10);
    }

    private static Picture view(Sheets sheets, double yaw, Construction... steps) {
        Matrix4d view = new Matrix4d().translate(0, 0, -3).rotateY(yaw).translate(new Vector3d(-0.1, -0.1, 0));
        Camera camera = new Camera(view, new Matrix4d().ortho(-0.2, 0.2, -0.2, 0.2, 1, 5), SIZE, SIZE);
        DrapedMesh cloth = sheets.cloth();
        Finish finish = Finish.of(List.of(sheets.pattern(steps)), cloth, RED);
        return new Scene(cloth, finish, new TriangleMesh(new double[0], new int[0]), false)
                .render(camera, Paint.of(cloth, RED));
    }

    private static int red(Picture picture, int column) {
        return (picture.pixels()[SIZE / 2 * SIZE + column] >> 16) & 255;
    }

    private static int blue(Picture picture, int column) {
        return picture.pixels()[SIZE / 2 * SIZE + column] & 255;
    }
}
