package org.toile.app.editor;

import java.lang.ref.Reference;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;

/** Tells how the editor would draw here, without opening it. */
public final class Graphics3d {
    private Graphics3d() {}

    /** Starts JavaFX with the editor's settings, so the process has to end by {@link System#exit}. */
    public static String status() {
        Logger javafx = Logger.getLogger("javafx");
        javafx.setLevel(Level.SEVERE);
        try {
            if (System.getProperty("os.name").equals("Linux") && System.getProperty("prism.forceGPU") == null) {
                System.setProperty("prism.forceGPU", "true");
            }
            Platform.startup(() -> {});
            return Platform.isSupported(ConditionalFeature.SCENE3D)
                    ? "available through JavaFX " + System.getProperty("javafx.version")
                    : "not available; the editor draws with Toile's own renderer";
        } catch (RuntimeException | LinkageError e) {
            return "the editor cannot open (" + e.getMessage() + "); the other commands need no display";
        } finally {
            Reference.reachabilityFence(javafx);
        }
    }
}
