package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.editor.simulation.Playback;
import org.toile.app.editor.simulation.Shown;

/** Motions, in the real window. */
class MotionTest {
    private static final String SOFTWARE = "toile.software3d";

    @TempDir
    Path home;

    @AfterEach
    void forgetRenderer() {
        System.clearProperty(SOFTWARE);
    }

    @Test
    void aWalkIsPlayedScrubbedAndDiscardedByAnEdit() {
        try (User user = new User(home, "skirt")) {
            Playback playback = user.simulation.playback();
            user.chooseDraftQuality();
            user.choose("#map", "Strain");
            user.keys(KeyCode.M);
            user.choose("#motion-length", "1 s");
            user.click("#sheet-start");
            user.until("the walk has played", () -> playback.count() == 31 && !playback.isPlaying());
            assertEquals("1.00 / 1.00 s", user.text("#time"));
            assertTrue(user.find("#legend").isPresent());
            Shown last = user.get(user.simulation::shown);

            user.click("#scrub");
            int middle = user.get(playback::frame);
            assertEquals(15, middle, 1);
            Shown striding = user.get(user.simulation::shown);
            assertFalse(Arrays.equals(
                    last.body().mesh().positions(), striding.body().mesh().positions()));
            assertFalse(Arrays.equals(
                    last.readings().strain().values(),
                    striding.readings().strain().values()));
            assertEquals(
                    last.readings().strain().most(),
                    striding.readings().strain().most(),
                    "one legend");
            user.keys(KeyCode.COMMA);
            assertEquals(middle - 1, user.get(playback::frame));

            user.keys(KeyCode.SPACE);
            user.until("the rest has played", () -> playback.frame() == 30 && !playback.isPlaying());
            user.choose("#quality", "Standard (10 mm)");
            assertTrue(user.find("#scrub").isEmpty());
            assertEquals(0, user.get(playback::count));
        }
    }

    @Test
    void aTurnIsPausedAndStoppedWhileItIsComputed() {
        System.setProperty(SOFTWARE, "true");
        try (User user = new User(home, "skirt")) {
            Playback playback = user.simulation.playback();
            user.chooseDraftQuality();
            user.fromPoseMenu("motion-turn");
            user.choose("#motion-length", "20 s");
            user.click("#sheet-start");
            user.until("it plays", () -> playback.frame() > 0);
            user.click("#play");
            int paused = user.get(playback::frame), computed = user.get(playback::count);
            user.until("more is computed", () -> playback.count() > computed + 3);
            assertEquals(paused, user.get(playback::frame));

            user.keys(KeyCode.ESCAPE);
            assertFalse(user.get(playback::isComputing));
            user.until(
                    "what there is has been judged", () -> playback.problems().isPresent());
            int count = user.get(playback::count);
            assertTrue(count < 601);
            assertTrue(user.text("#state").endsWith(count + " frames"), user.text("#state"));
            Node slider = user.find("#scrub").orElseThrow();
            user.drag(
                    user.get(() ->
                            slider.localToScreen(40, slider.getLayoutBounds().getCenterY())),
                    user.get(() -> slider.localToScreen(400, 0)));
            assertEquals(count - 1, user.get(playback::frame));
            user.click("#motion-close");
            assertEquals("Not draped yet", user.text("#state"));
        }
    }

    @Test
    void aFilesClipsAreOfferedAndOneThatCannotPlayGivesANotice() throws IOException {
        try (User user = new User(home, "skirt")) {
            user.willPick(Files.writeString(home.resolve("still.gltf"), "{\"asset\": {\"version\": \"2.0\"}}"));
            user.fromPoseMenu("motion-file");
            assertTrue(user.text("#notice-drape").contains("no animation"), user.text("#notice-drape"));

            user.willPick(glb(
                    "{\"asset\": {\"version\": \"2.0\"}, \"animations\": [{\"name\": \"Jog\"}, {\"name\": \"Bow\"}]}"));
            user.fromPoseMenu("motion-file");
            user.choose("#motion-clip", "Bow");
            user.click("#sheet-start");
            assertTrue(user.text("#notice-drape").contains("Bow"), user.text("#notice-drape"));
            assertFalse(user.get(user.simulation.playback()::isOpen));
        }
    }

    private Path glb(String json) throws IOException {
        byte[] text = (json + " ".repeat(Math.floorMod(-json.length(), 4))).getBytes(StandardCharsets.UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(20 + text.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("glTF".getBytes(StandardCharsets.UTF_8)).putInt(2).putInt(bytes.capacity());
        bytes.putInt(text.length).put("JSON".getBytes(StandardCharsets.UTF_8)).put(text);
        return Files.write(home.resolve("boneless.glb"), bytes.array());
    }
}
