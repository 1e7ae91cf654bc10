package org.toile.app.editor.space;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.render.Camera;
import org.toile.app.surface.Bounds;

/** Where the 3D view looks from. */
final class Orbit {
    static final double FIELD_OF_VIEW = Math.toRadians(24);

    private final Vector3d target = new Vector3d(0, 0.85, 0);
    private double distance = 4.5;
    private double yaw;
    private double pitch = 0.08;

    Camera camera(double width, double height) {
        return Camera.orbit(
                target, distance, yaw, pitch, FIELD_OF_VIEW, Math.max(1, (int) width), Math.max(1, (int) height));
    }

    Vector3dc target() {
        return target;
    }

    void lookFrom(double yaw, double pitch) {
        this.yaw = yaw;
        this.pitch = pitch;
    }

    /** Shows the whole of a box. */
    void frame(Bounds box, double width, double height) {
        Vector3d size = box.size();
        target.set(box.centre());
        double tall = Math.max(1.16 * size.y, 1.08 * size.x * height / width);
        distance = Math.max(0.5, tall / 2 / Math.tan(FIELD_OF_VIEW / 2));
    }

    /** The figure follows a drag by so many pixels. */
    void turn(double right, double down) {
        yaw -= 0.01 * right;
        pitch = Math.max(-1.55, Math.min(1.55, pitch + 0.01 * down));
    }

    void pan(double right, double down, double height) {
        double metres = 2 * distance * Math.tan(FIELD_OF_VIEW / 2) / height;
        target.add(
                new Vector3d(-right * metres, down * metres, 0).rotateX(-pitch).rotateY(yaw));
    }

    /** Comes nearer by a factor, towards a point that stays where it is in the picture. */
    void zoom(double factor, Vector3dc towards) {
        double next = Math.max(0.3, Math.min(20, distance / factor));
        target.lerp(towards, 1 - next / distance);
        distance = next;
    }
}
