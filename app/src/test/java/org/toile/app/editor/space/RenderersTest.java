package org.toile.app.editor.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.testfx.util.WaitForAsyncUtils.asyncFx;
import static org.testfx.util.WaitForAsyncUtils.waitFor;
import static org.toile.patterns.Features.NONE;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;
import org.toile.app.Sheets;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.editor.ui.JavaFx;
import org.toile.app.look.Look;
import org.toile.app.render.Camera;
import org.toile.app.trim.Finish;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Construction.Fold;
import org.toile.patterns.Construction.Ply;
import org.toile.patterns.Construction.Spot;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Track;

class RenderersTest {
    private static final int SIZE = 400;
    private static final double DISTANCE = 1;

    /** A red front that is creased at x = 0.1, over the edge of a blue piece at x = 0.05. */
    private final Sheets sheets = new Sheets()
            .with("front", Sheets.withMiddleLine(), Sheets.folded(-50))
            .flat("under", NONE.withColour(0x0000FF), -0.15, -0.0007);

    private final Pattern garment = sheets.pattern(
            new Fold(Track.onLine(0, "fold"), -1, 1),
            new Button(new Spot(0, new Point(0.02, 0.1)), new Spot(1, new Point(0.17, 0.1)), 0.012, true));
    private final DrapedMesh cloth = sheets.cloth();

    private Subject subject(Pattern pattern) {
        return new Subject(null, cloth, List.of(pattern), List.of(new Look(0xD05050, null)), null, -1, true);
    }

    @Test
    void unfinishedWorkShowsNoTrims() {
        Finishes finishes = new Finishes();
        assertNotEquals(List.of(), finishes.of(subject(garment), cloth).trims());
        Pattern circular = sheets.pattern(new Ply(0, 1, true), new Ply(1, 0, true));
        assertEquals(Finish.NONE, finishes.of(subject(circular), cloth));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bothShowTrimsColoursAndCreasesButNoHiddenEdge(boolean software) throws Exception {
        assumeTrue(System.getenv("TOILE_TEST_DISPLAY") != null, "the 3D view is tested only by scripts/test");
        System.setProperty("prism.forceGPU", "true");
        System.setProperty("testfx.robot", "glass");
        FxToolkit.registerPrimaryStage();
        assumeTrue(software || JavaFx.draws3d(), "JavaFX has no 3D here");
        Image picture = draw(software);
        assertTrue(at(picture, -0.05, 0) > 150 && at(picture, -0.05, 16) < 60, "the piece's own blue");
        assertTrue(at(picture, 0.02, 0) > 150 && at(picture, 0.02, 16) > 150, "the pale button");
        for (double x = 0.045; x < 0.096; x += 0.0005) {
            assertEquals(at(picture, 0.07, 16), at(picture, x, 16), 4, "even red at " + x);
        }
    }

    private Image draw(boolean software) throws Exception {
        Camera camera = Camera.orbit(new Vector3d(0, 0.1, 0), DISTANCE, 0, 0, Orbit.FIELD_OF_VIEW, SIZE, SIZE);
        CompletableFuture<Image> drawn = new CompletableFuture<>();
        try (Renderer renderer = asyncFx(
                        () -> software ? new SoftwareRenderer(drawn::completeExceptionally) : new SceneRenderer())
                .get()) {
            Scene scene = asyncFx(() -> new Scene(new Group(renderer.node()), SIZE, SIZE))
                    .get();
            asyncFx(() -> renderer.show(subject(garment), camera)).get();
            if (renderer.node() instanceof ImageView view) {
                // The first picture is of half the size.
                waitFor(
                        1,
                        TimeUnit.MINUTES,
                        () -> drawn.isDone()
                                || (view.getImage() != null && view.getImage().getWidth() == SIZE));
            }
            drawn.complete(asyncFx(() -> scene.snapshot(null)).get());
            return drawn.get();
        }
    }

    /** The channel that is so many bits up, at a point of the plane z = 0 and at the button's height. */
    private static int at(Image picture, double x, int shift) {
        int column = (int) (SIZE / 2.0 * (1 + x / DISTANCE / Math.tan(Orbit.FIELD_OF_VIEW / 2)));
        return (picture.getPixelReader().getArgb(column, SIZE / 2) >> shift) & 255;
    }
}
