package org.toile.app.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toile.app.Jvm;
import org.toile.app.cli.Main;

class Graphics3dTest {
    private static final String OWN = "Toile's own renderer";

    /** With no window manager, a window that dies with the focus spoils the next test's pop-up lists. */
    private static final List<String> OWN_DISPLAY =
            List.of(Path.of(System.getProperty("toile.root", ".."), "scripts/on-display")
                    .toAbsolutePath()
                    .toString());

    /** Opens the editor as the command line does, and prints what draws its 3D view. */
    static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            CompletableFuture<Boolean> own = new CompletableFuture<>();
            Window.getWindows().addListener((ListChangeListener<Window>) change -> Platform.runLater(
                    () -> own.complete(change.getList().get(0).getScene().lookup("#software-picture") != null)));
            new Thread(() -> {
                        System.out.println("draws with " + (own.join() ? OWN : "JavaFX"));
                        System.exit(0);
                    })
                    .start();
            System.out.println(Editor.run("skirt"));
            System.exit(1);
        }
    }

    @TempDir
    Path folder;

    /** The virtual display has software OpenGL, which JavaFX takes only when it is forced to. */
    @ParameterizedTest
    @ValueSource(strings = {"-ea", "-Dprism.forceGPU=true", "-Dprism.forceGPU=true -Dtoile.software3d=true"})
    void theDoctorNamesTheRendererThatTheEditorUses(String options) throws Exception {
        User.needDisplay();
        String editor = Jvm.runUnder(OWN_DISPLAY, folder, (options + " " + Probe.class.getName()).split(" ", -1));
        String doctor =
                Jvm.runUnder(OWN_DISPLAY, folder, (options + " " + Main.class.getName() + " doctor").split(" ", -1));
        assertTrue(editor.contains("draws with") && doctor.contains("draws with"), editor + doctor);
        assertEquals(editor.contains(OWN), doctor.contains(OWN), editor + doctor);
    }
}
