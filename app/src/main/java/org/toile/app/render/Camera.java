package org.toile.app.render;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A view of a scene, in OpenGL's conventions.
 *
 * @param view rigid; from the world to a frame that looks down -Z with Y up
 * @param projection from that frame to clip space, orthographic or perspective
 */
public record Camera(Matrix4dc view, Matrix4dc projection, int width, int height) {
    /**
     * Looks at {@code target} in perspective. Angles are in radians.
     *
     * @param yaw 0 looks at the wearer's front, a quarter turn at the left side
     * @param pitch how far the camera is raised
     * @param fieldOfView from the top of the picture to the bottom
     */
    public static Camera orbit(
            Vector3dc target, double distance, double yaw, double pitch, double fieldOfView, int width, int height) {
        Matrix4d view = new Matrix4d()
                .translate(0, 0, -distance)
                .rotateX(pitch)
                .rotateY(-yaw)
                .translate(-target.x(), -target.y(), -target.z());
        Matrix4d projection =
                new Matrix4d().perspective(fieldOfView, (double) width / height, distance / 20, distance + 50);
        return new Camera(view, projection, width, height);
    }

    /** From the world to homogeneous pixel coordinates: x to the right, y down, and z growing with distance. */
    public Matrix4d toPixels() {
        return new Matrix4d()
                .translate(width / 2.0, height / 2.0, 0)
                .scale(width / 2.0, -height / 2.0, 1)
                .mul(projection)
                .mul(view);
    }

    /** The world's unit vector for a direction given as right, up and towards the viewer. */
    Vector3d direction(double right, double up, double back) {
        return view.invert(new Matrix4d())
                .transformDirection(new Vector3d(right, up, back))
                .normalize();
    }

    /** The size of a pixel in metres, at a point whose clip coordinate w is 1. */
    double pixelSize() {
        return 2 / (projection.m11() * height);
    }
}
