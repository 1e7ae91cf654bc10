package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckBox;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.Tunic;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.drape.Pin;
import org.toile.app.editor.edit.Seams;
import org.toile.app.editor.simulation.Result;
import org.toile.app.editor.simulation.Simulation.Phase;
import org.toile.app.editor.ui.Snapshots;
import org.toile.app.export.ObjFile;
import org.toile.app.project.Project;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;
import org.toile.sim.geometry.Crossings;
import org.toile.sim.geometry.IndexedMesh;
import org.toile.sim.geometry.TriangleMesh;

/** From a pattern to a drape and a file, in the real window. */
class WorkflowTest {
    @TempDir
    Path folder;

    @Test
    void aSampleDrapesAndExportsWithoutCrossings() throws IOException {
        try (User user = new User(folder, "t-shirt")) {
            assertTrue(user.get(() -> Platform.isSupported(ConditionalFeature.SCENE3D)));
            user.chooseDraftQuality();
            user.click("#samples");
            user.click("#menu-sample-skirt");
            user.click("#sheet-discard");
            user.awaitQuiet();
            assertEquals("skirt", user.pattern().name());
            Result result = user.drape();
            assertEquals(List.of(), result.problems());

            export(user, "3D model: OBJ with its MTL", "skirt");
            TriangleMesh written = ObjFile.read(folder.resolve("skirt.obj")).mesh();
            assertEquals(result.fitting().drape().mesh().surface().triangleCount(), written.triangleCount());
            IndexedMesh cloth = new IndexedMesh(written);
            IndexedMesh body =
                    new IndexedMesh(result.fitting().request().avatar().mesh());
            assertEquals(
                    0,
                    Crossings.find(cloth, cloth).size()
                            + Crossings.find(cloth, body).size()
                            + Crossings.find(body, cloth).size());

            export(user, "3D model: GLB", "skirt.glb");
            assertEquals(
                    "glTF",
                    new String(Files.readAllBytes(folder.resolve("skirt.glb")), 0, 4, StandardCharsets.US_ASCII));
            export(user, "Picture: the 3D view as it is (PNG)", "view.png");
            BufferedImage view = ImageIO.read(folder.resolve("view.png").toFile());
            assertTrue(
                    blueShare(view.getRGB(0, 0, view.getWidth(), view.getHeight(), null, 0, view.getWidth())) > 0.02);

            Point2D front = user.at(frontmost(result, 0.8));
            for (Map.Entry<String, String> map : Map.of("Strain", " %", "Pressure", " kPa", "Distance", " cm")
                    .entrySet()) {
                user.choose("#map", map.getKey());
                user.point(front);
                assertTrue(user.text("#readout").endsWith(map.getValue()), user.text("#readout"));
                assertTrue(user.find("#legend").isPresent());
            }
            user.click("#tab-fit");
            assertEquals("Hips", user.text("Hips"));
        }
    }

    @Test
    void aDxfIsSewnByHandAndDrapes() {
        try (User user = new User(folder, "t-shirt")) {
            user.willPick(User.TUNIC);
            user.shortcut(KeyCode.O);
            user.awaitQuiet();
            Pattern proposed = user.pattern();
            assertTrue(proposed.seams().stream().allMatch(Seam::proposed));
            user.chooseDraftQuality();
            user.click("#remove-proposed");
            assertEquals(List.of(), user.pattern().seams());
            user.click("#drape");
            assertTrue(user.text("#notice-drape").contains("no seams"));

            user.click("#tool-sew");
            for (Seam seam : proposed.seams()) {
                // Each seam brings its image with it.
                if (Seams.freeStretch(Seams.parts(user.pattern()), Seams.along(proposed, seam.a(), 0.4))
                        .isPresent()) {
                    user.pick(seam);
                    user.awaitQuiet();
                }
            }
            Pattern sewn = user.pattern();
            assertTrue(sewn.seams().stream().noneMatch(seam -> seam.proposed() || seam.rightToWrong()));
            assertEquals(Tunic.pairings(proposed), Tunic.pairings(sewn));
            user.click("#drape");
            assertEquals(List.of(), user.result().problems());
        }
    }

    @Test
    void aLongerHemHangsLowerUntilItIsUndone() {
        try (User user = new User(folder, "t-shirt")) {
            user.chooseDraftQuality();
            double hem = lowest(user.drape());
            Project before = user.project();
            user.selectHems("front", "back");
            user.enter("#corner-down", "10");
            Result longer = user.result();
            assertEquals(List.of(), longer.problems());
            assertEquals(hem - 0.1, lowest(longer), 0.025);

            user.shortcut(KeyCode.Z);
            assertEquals(before, user.project());
            assertEquals(hem, lowest(user.result()), 0.02);
        }
    }

    @Test
    void turningSupportsOffDrapesAgainUntilItIsUndone() {
        try (User user = new User(folder, "skirt")) {
            user.chooseDraftQuality();
            assertTrue(user.drape().fitting().request().supports());
            user.click("#tab-garment");
            user.click("#supports");
            assertFalse(user.result().fitting().request().supports());

            user.shortcut(KeyCode.Z);
            assertTrue(user.result().fitting().request().supports());
            CheckBox box = (CheckBox) user.find("#supports").orElseThrow();
            assertTrue(user.get(box::isSelected));
        }
    }

    @Test
    void clothIsPausedCancelledPulledAndPinned() {
        try (User user = new User(folder, "skirt")) {
            user.keys(KeyCode.SPACE);
            user.until("the cloth is sewn", user.simulation::isSewn);
            user.keys(KeyCode.SPACE);
            user.until("the drape pauses", () -> user.simulation.phase() == Phase.PAUSED);
            DrapedMesh paused = user.get(user.simulation::cloth).orElseThrow();
            user.keys(KeyCode.ESCAPE);
            user.awaitQuiet();
            assertEquals("Stopped", user.text("#state"));
            assertSame(paused, user.get(user.simulation::cloth).orElseThrow());

            user.chooseDraftQuality();
            Vector3d held = frontmost(user.drape(), 0.62);
            user.click("#tool-pin");
            user.press(user.at(held));
            user.point(user.at(held).add(20, -20));
            user.point(user.at(held).add(30, -60));
            user.release();
            Result pinned = user.result();
            Pin pin = user.project().pins().get(0);
            assertTrue(pin.target().y() > held.y + 0.1);
            assertEquals(0, ClothPoints.at(pinned.fitting().drape().mesh(), pin).distance(pin.target()), 0.04);
            assertTrue(pinned.fitting().intersections().none());

            user.click(user.at(pin.target()));
            assertEquals(held.y, ClothPoints.at(user.result().fitting().drape().mesh(), pin).y, 0.04);
            user.click("#reset");
            user.awaitQuiet();
            assertEquals("Not draped yet", user.text("#state"));
        }
    }

    @Test
    void withoutJavaFx3dToilesOwnRendererDraws() {
        System.setProperty("toile.software3d", "true");
        try (User user = new User(folder, "t-shirt")) {
            user.until(
                    "the cloth is drawn",
                    () -> user.stage.getScene().lookup("#software-picture") instanceof ImageView view
                            && view.getImage() != null
                            && blueShare(Snapshots.of(view.getImage()).pixels()) > 0.02);
        } finally {
            System.clearProperty("toile.software3d");
        }
    }

    private void export(User user, String format, String name) {
        user.shortcut(KeyCode.E);
        user.choose("#export-format", format);
        user.willPick(folder.resolve(name));
        user.click("#sheet-export");
        user.awaitQuiet();
    }

    /** The first garment is blue, and nothing else in the 3D view is. */
    private static double blueShare(int[] pixels) {
        return Arrays.stream(pixels)
                        .filter(rgb -> (rgb & 255) > (rgb >> 16 & 255) + 30)
                        .count()
                / (double) pixels.length;
    }

    private static double lowest(Result result) {
        return ClothPoints.all(result.fitting().drape().mesh())
                .mapToDouble(Vector3d::y)
                .min()
                .orElseThrow();
    }

    private static Vector3d frontmost(Result result, double height) {
        return ClothPoints.all(result.fitting().drape().mesh())
                .filter(point -> Math.abs(point.y - height) < 0.02 && Math.abs(point.x) < 0.12)
                .max(Comparator.comparingDouble(Vector3d::z))
                .orElseThrow();
    }
}
