package org.toile.app.editor.space;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.editor.space.Gadgets.Knob;

/** The gadgets as flat strokes over the picture, for a renderer that has no shapes of its own. */
record GadgetSketch(GraphicsContext graphics, Sight sight) {
    void knob(Knob knob) {
        List<Vector3d> pixels = knob.course().stream().map(sight::pixel).toList();
        Vector3d end = pixels.get(pixels.size() - 1);
        graphics.setFill(knob.colour());
        if (knob.shape() == Gadgets.Shape.BALL) {
            graphics.fillOval(end.x - 4.5, end.y - 4.5, 9, 9);
            return;
        }
        line(knob.course(), knob.colour(), 2);
        if (knob.shape() == Gadgets.Shape.ARROW) {
            Point2D back = new Point2D(pixels.get(0).x - end.x, pixels.get(0).y - end.y)
                    .normalize()
                    .multiply(12);
            graphics.fillPolygon(
                    new double[] {
                        end.x, end.x + back.getX() + 0.4 * back.getY(), end.x + back.getX() - 0.4 * back.getY()
                    },
                    new double[] {
                        end.y, end.y + back.getY() - 0.4 * back.getX(), end.y + back.getY() + 0.4 * back.getX()
                    },
                    3);
        }
    }

    /** The same, faint if it is on the far side of the figure. */
    void line(List<Vector3d> points, Color colour, double width, Vector3dc middle) {
        double behind = points.stream()
                .mapToDouble(
                        point -> sight.distance(point) - sight.distance(new Vector3d(middle.x(), point.y, middle.z())))
                .average()
                .orElse(0);
        line(points, colour.deriveColor(0, 1, 1, behind > 0.06 ? 0.3 : 0.9), width);
    }

    private void line(List<Vector3d> points, Color colour, double width) {
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        List<Vector3d> pixels = points.stream()
                .map(sight::pixel)
                .filter(pixel -> Math.abs(pixel.z) < 1)
                .toList();
        graphics.strokePolyline(
                pixels.stream().mapToDouble(Vector3d::x).toArray(),
                pixels.stream().mapToDouble(Vector3d::y).toArray(),
                pixels.size());
    }
}
