package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toile.app.drape.Drape;
import org.toile.app.editor.simulation.Result;
import org.toile.app.project.Project;
import org.toile.app.project.ProjectFile;
import org.toile.app.render.Picture;
import org.toile.patterns.Pattern;

/** Saving, reopening, bad files and crashes, in the real window. */
class KeepingWorkTest {
    @TempDir
    Path folder;

    @Test
    void aSavedProjectReopensTheSameAfterItsFolderHasMoved() throws IOException {
        Path home = folder.resolve("home");
        Path print = folder.resolve("stripes.png");
        new Picture(2, 1, new int[] {0xFFFFFF, 0x203060}).writePng(print);
        Path saved = folder.resolve("old/my skirt.toile.json");
        Project project;
        Result result;
        try (User user = new User(home, "skirt")) {
            user.chooseDraftQuality();
            user.enter("#garment-name", "fine 2");
            user.choose("#fabric", "Denim");
            user.willPick(print);
            user.click("#print");
            user.awaitQuiet();
            user.click("#tab-avatar");
            user.enter("#measure-height", "17");
            assertTrue(user.text(".label.danger").startsWith("Type a length from"));
            user.enter("#measure-height", "165");
            user.awaitQuiet();
            result = user.drape();
            assertEquals(1.65, result.fitting().request().avatar().landmarks().height(), 0.01);
            user.willPick(saved);
            user.shortcut(KeyCode.S);
            user.awaitQuiet();
            assertEquals("my skirt – Toile", user.get(user.stage::getTitle));
            project = user.project();
        }
        Files.delete(print);
        Path moved = Files.move(saved.getParent(), folder.resolve("new")).resolve(saved.getFileName());

        try (User user = new User(home, moved.toString())) {
            Drape drape = result.fitting().drape();
            Result reopened = user.result();
            assertArrayEquals(
                    drape.mesh().surface().positions(),
                    reopened.fitting().drape().mesh().surface().positions());
            assertArrayEquals(drape.pressure(), reopened.fitting().drape().pressure());
            assertArrayEquals(result.strain(), reopened.strain());
            assertEquals(result.fitting().ease(), reopened.fitting().ease());
            assertEquals("fine 2", user.text("#garment-name"));
            assertEquals(project.patterns(), user.project().patterns());
            assertEquals(project.body(), user.project().body());
            assertArrayEquals(
                    project.looks().get(0).print().pixels(),
                    user.project().looks().get(0).print().pixels());

            Path again = moved.resolveSibling("again.toile.json");
            user.willPick(again);
            user.keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.S);
            user.awaitQuiet();
            assertEquals(-1, Files.mismatch(moved, again));
            user.click("_File");
            user.click("Open recent");
            assertEquals(moved.toString(), user.text(moved.toString()));
        }
    }

    @Test
    void aBrokenFileCostsNothingAndClosingAsks() throws IOException {
        try (User user = new User(folder, "t-shirt")) {
            user.enter("#garment-name", "mine");
            Project work = user.project();
            String tunic = Files.readString(User.TUNIC);
            Map<String, String> broken = Map.of(
                    "cut.dxf",
                    tunic.substring(0, 90),
                    "cut.toile.json",
                    "{\"toile\": 1, \"garments\": [{",
                    "empty.svg",
                    "");
            for (Map.Entry<String, String> file : broken.entrySet()) {
                user.willPick(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
                user.click("#open");
                user.awaitQuiet();
                String said = user.text("#notice-file");
                assertTrue(said.startsWith(file.getKey() + " cannot be opened: ") && !said.contains("Exception"), said);
                assertSame(work, user.project());
            }
            assertEquals(Optional.of("rename garment"), user.get(user.document::undoName));

            user.shortcut(KeyCode.Q);
            user.click("#sheet-cancel");
            user.shortcut(KeyCode.Q);
            user.willPick(folder.resolve("cut.dxf/under a file.toile.json"));
            user.click("#sheet-save");
            user.awaitQuiet();
            assertTrue(user.text("#notice-file").contains("cannot be written"));
            assertTrue(user.get(user.stage::isShowing));
            assertSame(work, user.project());
        }
    }

    @Test
    void theAutosaveBringsWorkBack() throws IOException {
        Path first = folder.resolve("first");
        Path afterCrash = folder.resolve("after crash");
        List<Pattern> work;
        try (User user = new User(first, "t-shirt")) {
            Path body = Files.writeString(folder.resolve("body.yaml"), "height: 175\n");
            user.run(() -> user.window.imports.drop(List.of(body, User.TUNIC), user.window.projects));
            user.awaitQuiet();
            user.enter("#garment-name", "unsaved");
            work = user.project().patterns();
            user.until(
                    "the autosave has the last edit",
                    () -> Arrays.stream(autosaves(first))
                            .anyMatch(file -> ProjectFile.read(file.toPath())
                                    .orElseThrow()
                                    .project()
                                    .patterns()
                                    .get(0)
                                    .name()
                                    .equals("unsaved")));
            // A crash leaves the copy and frees its lock, which is how a copy of the file stands.
            Files.copy(
                    autosaves(first)[0].toPath(),
                    Files.createDirectories(afterCrash.resolve("autosave")).resolve("left.toile.json"));
        }
        assertEquals(0, autosaves(first).length);
        try (User user = new User(afterCrash, "t-shirt")) {
            user.click("#sheet-recover");
            user.awaitQuiet();
            assertEquals("unsaved (unsaved) – Toile", user.get(user.stage::getTitle));
            assertEquals(
                    1.75,
                    user.get(user.simulation::avatar).orElseThrow().landmarks().height(),
                    0.01);
            assertEquals(work.get(0).seams(), user.pattern().seams());
            assertEquals(work.get(0).area(), user.pattern().area(), 1e-12);
        }
    }

    private static File[] autosaves(Path home) {
        return Objects.requireNonNullElse(
                home.resolve("autosave").toFile().listFiles((parent, name) -> name.endsWith(ProjectFile.EXTENSION)),
                new File[0]);
    }
}
