package org.toile.app.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.toile.app.editor.files.FilePicker;
import org.toile.app.editor.files.Preferences;

/** Remembers how large the window is, and keeps it so while a file dialog is up. */
final class WindowSize implements FilePicker {
    private final Stage stage;
    private final FilePicker dialogs;
    private double width;
    private double height;

    WindowSize(Stage stage, FilePicker dialogs) {
        this.stage = stage;
        this.dialogs = dialogs;
    }

    /** The size to open at: as it was left, if the screen still has room. */
    Dimension2D restored(Preferences preferences, double usualWidth, double usualHeight) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Optional<Preferences.Frame> left = preferences.frame();
        width = left.map(frame -> Math.min(frame.width(), screen.getWidth())).orElse(usualWidth);
        height = left.map(frame -> Math.min(frame.height(), screen.getHeight())).orElse(usualHeight);
        stage.setMaximized(left.filter(Preferences.Frame::maximised).isPresent());
        return new Dimension2D(width, height);
    }

    /** A window that is maximised keeps the size that it had before. */
    void keep(Preferences preferences) {
        boolean maximised = stage.isMaximized();
        Scene scene = stage.getScene();
        preferences.remember(new Preferences.Frame(
                maximised ? width : scene.getWidth(), maximised ? height : scene.getHeight(), maximised));
    }

    @Override
    public Optional<Path> open(String title, Filter filter) {
        return keepingSize(() -> dialogs.open(title, filter));
    }

    @Override
    public Optional<Path> save(String title, Filter filter, String suggestion) {
        return keepingSize(() -> dialogs.save(title, filter, suggestion));
    }

    /** JavaFX locks the size of a dialog's owner, at which some window managers un-maximise it. */
    private Optional<Path> keepingSize(Supplier<Optional<Path>> dialog) {
        boolean maximised = stage.isMaximized();
        try {
            return dialog.get();
        } finally {
            if (maximised) {
                stage.setMaximized(true);
            }
        }
    }
}
