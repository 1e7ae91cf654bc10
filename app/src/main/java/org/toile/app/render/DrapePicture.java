package org.toile.app.render;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.trim.Finish;
import org.toile.sim.geometry.TriangleMesh;

/** The front, the left side and the back of a drape, side by side at one scale. */
public final class DrapePicture {
    private static final int HEIGHT = 960;
    private static final double PITCH = Math.toRadians(7);
    private static final double FIELD_OF_VIEW = Math.toRadians(14);

    /** Room round the figure, as a share of its height. */
    private static final double MARGIN = 0.06;

    private DrapePicture() {}

    public static void write(DrapedMesh cloth, TriangleMesh body, Path file) throws IOException {
        draw(cloth, body, List.of()).writePng(file);
    }

    public static Picture draw(DrapedMesh cloth, TriangleMesh body, List<Look> looks) {
        return draw(cloth, Finish.NONE, body, looks);
    }

    public static Picture draw(DrapedMesh cloth, Finish finish, TriangleMesh body, List<Look> looks) {
        Scene scene = new Scene(cloth, finish, body, true);
        Paint paint = Paint.of(cloth, looks);
        return Picture.sideBySide(Stream.of(0, 1, 2)
                .parallel()
                .map(quarterTurns -> scene.render(camera(scene, quarterTurns), paint))
                .toList());
    }

    private static Camera camera(Scene scene, int quarterTurns) {
        Vector3d size = scene.bounds().size();
        double across = quarterTurns == 1 ? size.z : size.x;
        double tall = Math.max(size.y, Math.max(size.x, size.z) / 1.2) + 1e-3;
        double frame = tall * (1 + 2 * MARGIN);
        int width = (int) (HEIGHT * Math.max(0.45, (across + 2 * MARGIN * tall) / frame));
        double distance = frame / 2 / Math.tan(FIELD_OF_VIEW / 2);
        Vector3d target = scene.bounds().centre().sub(0, 0.015 * tall, 0);
        return Camera.orbit(target, distance, quarterTurns * Math.PI / 2, PITCH, FIELD_OF_VIEW, width, HEIGHT);
    }
}
