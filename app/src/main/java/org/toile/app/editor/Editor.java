package org.toile.app.editor;

import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.files.SystemFilePicker;

/** Starts the editor. Nothing else outside this package touches JavaFX, so the command line never loads it. */
public final class Editor {
    private static final double TITLE_BAR = 32;

    private Editor() {}

    /**
     * Returns when the window has closed, or at once with the reason why none can be opened.
     *
     * @param subject a file or a sample's name
     */
    public static Optional<String> run(String subject) {
        // JavaFX warns that it is on the class path, and that it has no 3D; neither is the user's concern.
        Logger warnings = Logger.getLogger("javafx");
        warnings.setLevel(Level.SEVERE);

        CompletableFuture<Optional<String>> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> open(subject, closed));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            String cause = String.valueOf(e.getMessage());
            return Optional.of(
                    cause.contains("DISPLAY") ? "there is no display" : "JavaFX cannot start (" + cause + ")");
        }
        try {
            return closed.join();
        } finally {
            Reference.reachabilityFence(warnings);
        }
    }

    private static void open(String subject, CompletableFuture<Optional<String>> closed) {
        try {
            Stage stage = new Stage();
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            EditorWindow window = new EditorWindow(
                    stage,
                    new SystemFilePicker(stage),
                    home(),
                    Math.min(1920, screen.getWidth()),
                    Math.min(1080, screen.getHeight() - TITLE_BAR));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, fault) -> window.session.notices().show(Place.FILE, fault));
            stage.setOnHidden(event -> closed.complete(Optional.empty()));
            window.show(subject);
        } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
        }
    }

    private static Path home() {
        String chosen = System.getenv("TOILE_HOME");
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".toile")
                : Path.of(chosen);
    }
}
