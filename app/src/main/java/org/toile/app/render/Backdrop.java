package org.toile.app.render;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.toile.app.surface.Bounds;

/** A pale studio wall, and a pool of shadow on the floor under the body. */
final class Backdrop {
    /** The wall's linear colour. */
    static final float[] TINT = {0.93f, 0.925f, 0.915f};

    private final Matrix3d pixelToFloor;
    private final int height;

    Backdrop(Camera camera, Bounds body) {
        Vector3d centre = body.centre();
        double radius = 0.24 * body.size().y;
        Matrix4d m =
                camera.toPixels().translate(centre.x, body.min().y(), centre.z).scale(radius);
        pixelToFloor =
                new Matrix3d(m.m00(), m.m01(), m.m03(), m.m20(), m.m21(), m.m23(), m.m30(), m.m31(), m.m33()).invert();
        height = camera.height();
    }

    /** What {@link #TINT} is multiplied by at a pixel. */
    float brightness(int x, int y) {
        Matrix3d m = pixelToFloor;
        double u = m.m00 * x + m.m10 * y + m.m20, v = m.m01 * x + m.m11 * y + m.m21, w = m.m02 * x + m.m12 * y + m.m22;
        float wall = 1 - 0.13f * y / height;
        if (w > 0 && u * u + v * v < w * w) {
            double depth = 1 - (u * u + v * v) / (w * w);
            return wall * (float) (1 - 0.45 * depth * depth * depth);
        }
        return wall;
    }
}
