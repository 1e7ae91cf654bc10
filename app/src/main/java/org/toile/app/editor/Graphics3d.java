package org.toile.app.editor;

import java.util.Optional;
import org.toile.app.editor.ui.JavaFx;

/** Tells how the editor would draw here, without opening it. */
public final class Graphics3d {
    private Graphics3d() {}

    /** Starts JavaFX as the editor does, so the process has to end by {@link System#exit}. */
    public static String status() {
        Optional<String> obstacle = JavaFx.start(() -> {});
        if (obstacle.isPresent()) {
            return "the editor cannot open, because " + obstacle.get() + "; the other commands need no display";
        }
        return JavaFx.draws3d()
                ? "the editor draws with JavaFX " + System.getProperty("javafx.version")
                : "the editor draws with Toile's own renderer";
    }
}
