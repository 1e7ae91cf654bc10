package org.toile.app.editor.ui;

import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;

/** The one start-up of JavaFX, so that {@code toile doctor} finds what the editor will. */
public final class JavaFx {
    /** Held here because a logger that is collected forgets its level. */
    private static final Logger WARNINGS = Logger.getLogger("javafx");

    private JavaFx() {}

    /**
     * Starts JavaFX and runs {@code first} on its thread, or returns the reason why it cannot start. JavaFX is left to
     * turn down software OpenGL, on which Toile's own renderer keeps the window more responsive.
     */
    public static Optional<String> start(Runnable first) {
        // JavaFX warns that it is on the class path, and that it has no 3D; neither is the user's concern.
        WARNINGS.setLevel(Level.SEVERE);
        try {
            Platform.startup(first);
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            String cause = String.valueOf(e.getMessage());
            return Optional.of(
                    cause.contains("DISPLAY") ? "there is no display" : "JavaFX cannot start (" + cause + ")");
        }
    }

    /** Whether JavaFX draws the 3D view, and not Toile's own renderer. Only after {@link #start}. */
    public static boolean draws3d() {
        return Platform.isSupported(ConditionalFeature.SCENE3D) && !Boolean.getBoolean("toile.software3d");
    }
}
