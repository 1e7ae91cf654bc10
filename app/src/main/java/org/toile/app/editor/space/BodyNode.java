package org.toile.app.editor.space;

import java.util.Arrays;
import javafx.scene.Group;
import javafx.scene.shape.MeshView;
import org.jspecify.annotations.Nullable;
import org.toile.app.look.Look;
import org.toile.app.surface.Bounds;
import org.toile.sim.geometry.TriangleMesh;

/** The body in JavaFX's 3D. As it moves it keeps its mesh, and only the points change. */
final class BodyNode extends Group {
    /** It is translucent, so it has its own place in the order of drawing. */
    final Group shadow = new Group();

    private MeshView skin = new MeshView();
    private @Nullable TriangleMesh shown;

    void show(@Nullable TriangleMesh body) {
        setVisible(body != null);
        shadow.setVisible(body != null);
        if (body == null || body.equals(shown)) {
            return;
        }
        if (shown != null && Arrays.equals(shown.triangles(), body.triangles())) {
            Meshes.move((javafx.scene.shape.TriangleMesh) skin.getMesh(), body);
        } else {
            skin = Meshes.solid(body, Look.BODY_COLOUR);
            getChildren().setAll(skin);
            shadow.getChildren().setAll(Meshes.shadow(body));
        }
        shown = body;
        Bounds box = Bounds.of(body.positions());
        shadow.setTranslateX(box.centre().x);
        shadow.setTranslateY(box.min().y() - 0.001);
        shadow.setTranslateZ(box.centre().z);
    }
}
