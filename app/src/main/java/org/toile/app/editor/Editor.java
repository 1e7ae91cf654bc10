package org.toile.app.editor;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.toile.app.editor.document.Notices.Place;
import org.toile.app.editor.files.SystemFilePicker;
import org.toile.app.editor.ui.JavaFx;
import org.toile.kernels.driver.Home;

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
        CompletableFuture<Optional<String>> closed = new CompletableFuture<>();
        return JavaFx.start(() -> open(subject, closed)).or(closed::join);
    }

    private static void open(String subject, CompletableFuture<Optional<String>> closed) {
        try {
            Stage stage = new Stage();
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            EditorWindow window = new EditorWindow(
                    stage,
                    new SystemFilePicker(stage),
                    Home.folder(),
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
}
