package org.toile.app.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Shapes;
import org.toile.app.Shapes.Tube;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.look.Print;
import org.toile.patterns.Point;

/** The views here are 400 pixels for the metre from y = 0.5 to 1.5, with the body's axis in column 200. */
class RenderTest {
    private static final int SIZE = 400;
    private static final List<Look> RED_THEN_BLUE = List.of(new Look(0xC00000, null), new Look(0x0000C0, null));

    @TempDir
    Path folder;

    @Test
    void theOuterLayerHidesTheInnerWhichHidesTheBody() {
        DrapedMesh cloth = Shapes.cloth(Tube.slack(0.16, 0.6, 1.1), Tube.slack(0.163, 0.9, 1.3));
        Picture picture = view(cloth, Paint.of(cloth, RED_THEN_BLUE), 0, 0);
        assertEquals('r', hue(picture, 200, 0.7));
        assertEquals('b', hue(picture, 200, 1.0));
        assertEquals('-', hue(picture, 200, 1.4));
    }

    @Test
    void theSeamShowsFromBehindOnly() {
        DrapedMesh cloth = Shapes.cloth(Tube.slack(0.16, 0.6, 1.4));
        Picture front = view(cloth, Paint.plain(0xC00000), 0, 0), back = view(cloth, Paint.plain(0xC00000), Math.PI, 0);
        assertEquals(red(front, 204, 1), red(front, 200, 1), 4);
        assertTrue(red(back, 200, 1) < red(back, 204, 1) - 10);
    }

    @Test
    void theInsideIsDarker() {
        DrapedMesh cloth = Shapes.cloth(Tube.slack(0.45, 0.9, 1.1));
        Picture picture = view(cloth, Paint.plain(0xC00000), 0, 0.5);
        assertEquals('r', hue(picture, 100, 1.18));
        assertTrue(red(picture, 100, 1.18) < 0.8 * red(picture, 100, 0.82));
    }

    @Test
    void aPrintHasItsTrueSizeAndTurnsWithTheGrain() throws IOException {
        List<Look> looks = List.of(new Look(0, Print.read(Shapes.stripes(folder), 0.05)));
        for (Point grain : List.of(new Point(0, 1), new Point(1, 0))) {
            DrapedMesh cloth = Shapes.cloth(new Tube("t", 0.16, 1, 0.6, 1.4, grain));
            Picture picture = view(cloth, Paint.of(cloth, looks), 0, 0);
            String column = IntStream.range(0, 60)
                    .mapToObj(cm -> "" + hue(picture, 200, 0.705 + cm / 100.0))
                    .reduce("", String::concat);
            // 60 cm hold six repeats of 10 cm, each with a red and a blue stripe.
            assertEquals(
                    grain.y() == 1 ? 13 : 1, column.replaceAll("(.)\\1+", "$1").length(), column);
        }
    }

    @Test
    void vertexColoursLandOnTheirVertices() {
        DrapedMesh cloth = Shapes.cloth(Tube.slack(0.16, 0.6, 1.4));
        int[] colours = IntStream.range(0, cloth.surface().vertexCount())
                .map(v -> cloth.surface().positions()[3 * v] > 0 ? 0xC00000 : 0x0000C0)
                .toArray();
        Picture picture = view(cloth, Paint.byVertex(cloth, colours), 0, 0);
        assertEquals('r', hue(picture, 230, 1));
        assertEquals('b', hue(picture, 170, 1));
    }

    @Test
    void anotherDecoderReadsThePngExactly() throws IOException {
        Picture picture = DrapePicture.draw(
                Shapes.cloth(Tube.slack(0.2, 0.6, 1.4)), Shapes.pillar().mesh(), RED_THEN_BLUE);
        picture.writePng(folder.resolve("a.png"));
        BufferedImage read = ImageIO.read(folder.resolve("a.png").toFile());
        assertArrayEquals(
                picture.pixels(), read.getRGB(0, 0, read.getWidth(), read.getHeight(), null, 0, picture.width()));
    }

    private static Picture view(DrapedMesh cloth, Paint paint, double yaw, double pitch) {
        Matrix4d view =
                new Matrix4d().translate(0, 0, -3).rotateX(pitch).rotateY(yaw).translate(0, -1, 0);
        Camera camera = new Camera(view, new Matrix4d().ortho(-0.5, 0.5, -0.5, 0.5, 1, 5), SIZE, SIZE);
        return new Scene(cloth, Shapes.pillar().mesh(), true).render(camera, paint);
    }

    private static int pixel(Picture picture, int column, double y) {
        return picture.pixels()[((int) ((1.5 - y) * SIZE)) * SIZE + column];
    }

    private static int red(Picture picture, int column, double y) {
        return (pixel(picture, column, y) >> 16) & 255;
    }

    private static char hue(Picture picture, int column, double y) {
        int redness = red(picture, column, y) - (pixel(picture, column, y) & 255);
        return redness > 35 ? 'r' : redness < -35 ? 'b' : '-';
    }
}
