package org.toile.app.render;

import org.toile.app.drape.DrapedMesh;
import org.toile.app.trim.Finish;
import org.toile.sim.geometry.TriangleMesh;

/** One view of a drape. It is framed on the body, so that drapes on the same body can be compared. */
public final class Portrait {
    private static final double FIELD_OF_VIEW = Math.toRadians(14);

    private final Scene scene;

    public Portrait(DrapedMesh cloth, Finish finish, TriangleMesh body) {
        scene = new Scene(cloth, finish, body, true);
    }

    /** From the direction of {@link Camera#orbit}. */
    public Picture draw(Paint paint, double yaw, int width, int height) {
        double distance = 0.54 * scene.body.size().y / Math.tan(FIELD_OF_VIEW / 2);
        return scene.render(Camera.orbit(scene.body.centre(), distance, yaw, 0.1, FIELD_OF_VIEW, width, height), paint);
    }
}
