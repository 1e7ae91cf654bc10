package org.toile.app.editor.space;

import java.util.function.Consumer;
import javafx.scene.Node;
import org.toile.app.editor.ui.JavaFx;
import org.toile.app.render.Camera;

/** Draws the body and the cloth. */
interface Renderer extends AutoCloseable {
    /** JavaFX's 3D where there is any, and otherwise Toile's own renderer. */
    static Renderer best(Consumer<Throwable> failure) {
        return JavaFx.draws3d() ? new SceneRenderer() : new SoftwareRenderer(failure);
    }

    Node node();

    void show(Subject subject, Camera camera);

    /** Whether it has drawn them. If not, they are sketched over its picture. */
    default boolean show(Gadgets gadgets) {
        return false;
    }

    @Override
    default void close() {}
}
