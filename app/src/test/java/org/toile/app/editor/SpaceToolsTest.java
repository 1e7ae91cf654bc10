package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.editor.ui.Snapshots;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Placement;
import org.toile.patterns.Seam;

/** Placing, sewing and pinning in the 3D view with either renderer; and the fabric's values. */
class SpaceToolsTest {
    @TempDir
    Path folder;

    @AfterEach
    void chooseNoRenderer() {
        System.clearProperty("toile.software3d");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPieceIsMovedTurnedSentAndSewn(boolean software) {
        System.setProperty("toile.software3d", String.valueOf(software));
        String suffix = software ? "-software" : "";
        try (User user = new User(folder, "t-shirt")) {
            user.click("front");
            user.shoot("gizmo" + suffix);
            assertEquals(software, user.get(() -> user.find3d("#gizmo-up")).isEmpty());
            Placement.OnBody start = place(user);
            drag(user, "gizmo-up", 30, 25);
            assertTrue(place(user).down() > start.down() + 0.05);
            assertEquals(start.around(), place(user).around());
            drag(user, "gizmo-side", 15, 0);
            assertTrue(place(user).around() > start.around() + 0.1);
            drag(user, "gizmo-turn", 0, -12);
            assertTrue(Math.abs(place(user).turn()) > 0.1);
            user.shortcut(KeyCode.Z);
            user.shortcut(KeyCode.Z);
            user.shortcut(KeyCode.Z);
            user.awaitQuiet();
            user.click(knob(user, "station-2"));
            assertEquals(BodyPart.HIPS, place(user).part());
            user.shortcut(KeyCode.Z);

            user.shortcut(KeyCode.N);
            user.keys(KeyCode.R);
            user.type("30", "20");
            user.type("30", "20");
            user.choose("#piece-part", "Hips");
            user.awaitQuiet();
            user.keys(KeyCode.N);
            user.click(user.inSpace(0, 0));
            user.shoot("sewing-3d" + suffix);
            user.click(user.inSpace(1, 2));
            assertEquals(List.of(Seam.joining(0, 0, 1, 2)), user.pattern().seams());
        }
    }

    @Test
    void aFabricsValuesAreTypedAndItsSwatchFollows() throws IOException {
        try (User user = new User(folder, "skirt")) {
            user.chooseDraftQuality();
            user.click("#fabric-values");
            Image first = swatch(user, null);
            user.shoot("fabric-values");
            user.enter("#fabric-weight", "30");
            assertEquals(0.03, user.pattern().pieces().get(1).fabric().weight());
            assertFalse(Arrays.equals(
                    Snapshots.of(first).pixels(),
                    Snapshots.of(swatch(user, first)).pixels()));
            user.enter("#fabric-weight", "1");
            assertEquals(0.03, user.pattern().pieces().get(0).fabric().weight());
            user.click("#fabric-values");

            user.click(user.pattern().pieces().get(0).name());
            user.willPick(org.toile.app.Shapes.stripes(folder));
            user.click("#piece-print");
            user.awaitQuiet();
            assertEquals(
                    Set.of(user.pattern().pieces().get(0).name()),
                    user.project().looks().get(0).piecePrints().keySet());
            user.click("_View");
            user.click("Body behind the pieces");
            user.drape();
            user.click("#tool-pin");
            user.shoot("piece-print");
            user.press(user.at(new Vector3d(0, 0.7, 0.15)));
            user.point(user.at(new Vector3d(0.03, 0.7, 0.15)));
            user.run(() -> user.simulation.setPaused(true));
            user.point(user.at(new Vector3d(0.45, 0.6, 0.15)));
            assertEquals(
                    1,
                    user.get(() -> ((Parent) user.find3d("#cords").orElseThrow())
                            .getChildrenUnmodifiable()
                            .size()));
            user.shoot("pin-line");
        }
    }

    private static Image swatch(User user, Image other) {
        user.until(
                "the swatch hangs",
                () -> user.stage.getScene().lookup("#swatch") instanceof ImageView view
                        && view.getImage() != null
                        && !view.getImage().equals(other));
        return user.get(() -> ((ImageView) user.stage.getScene().lookup("#swatch")).getImage());
    }

    private static Placement.OnBody place(User user) {
        user.awaitQuiet();
        return (Placement.OnBody) user.pattern().pieces().get(0).placement();
    }

    private static Point2D knob(User user, String name) {
        return user.get(() -> user.window.space.onScreen(name)).orElseThrow();
    }

    private static void drag(User user, String name, double right, double down) {
        user.drag(knob(user, name), knob(user, name).add(right, down));
    }
}
