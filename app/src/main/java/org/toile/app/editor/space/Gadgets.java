package org.toile.app.editor.space;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What is drawn among the cloth to work with. Lengths are in metres. */
record Gadgets(List<Cord> cords, List<Knob> knobs) {
    /** A thread or a pin's line, which the body and the cloth can hide. */
    record Cord(List<Vector3d> points, Color colour, double width) {}

    enum Shape {
        BALL,
        ARROW,
        RING
    }

    /**
     * Something to take hold of, which is drawn over everything.
     *
     * @param axis unit; an arrow points along it, and a ring goes round it
     * @param size a radius, or an arrow's length
     */
    record Knob(String name, Shape shape, Vector3dc at, Vector3dc axis, double size, Color colour) {
        List<Vector3d> course() {
            Vector3d across = axis.cross(
                            Math.abs(axis.y()) < 0.9 ? new Vector3d(0, 1, 0) : new Vector3d(1, 0, 0), new Vector3d())
                    .normalize(size);
            return switch (shape) {
                case BALL -> List.of(new Vector3d(at));
                case ARROW ->
                    IntStream.rangeClosed(4, 20)
                            .mapToObj(i -> new Vector3d(at).fma(size * i / 20, axis))
                            .toList();
                case RING ->
                    IntStream.rangeClosed(0, 96)
                            .mapToObj(i -> new Vector3d(across)
                                    .rotateAxis(Math.PI * i / 48, axis.x(), axis.y(), axis.z())
                                    .add(at))
                            .toList();
            };
        }

        /** In pixels. */
        double distance(Sight sight, double x, double y) {
            return course().stream()
                    .map(sight::pixel)
                    .mapToDouble(pixel -> Math.hypot(pixel.x - x, pixel.y - y))
                    .min()
                    .orElseThrow();
        }
    }
}
