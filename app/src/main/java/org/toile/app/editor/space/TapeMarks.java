package org.toile.app.editor.space;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.editor.ui.Palette;

/** Draws the lines along which ease was measured over the 3D picture, whichever renderer made it. */
record TapeMarks(GraphicsContext graphics, Sight sight) {
    /** The half of the line that faces away is faint. */
    void draw(String level, List<Vector3dc> points) {
        Vector3d middle = new Vector3d();
        points.forEach(point -> middle.fma(1.0 / points.size(), point));
        Color colour = Palette.tape(level);
        graphics.setLineCap(StrokeLineCap.ROUND);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        trace(points, middle, false);
        stroke(colour.deriveColor(0, 1, 1, 0.3), 1.5);
        trace(points, middle, true);
        stroke(Color.WHITE, 5);
        stroke(colour, 2.5);
    }

    private void trace(List<Vector3dc> points, Vector3dc middle, boolean near) {
        graphics.beginPath();
        boolean drawing = false;
        for (int i = 1; i < points.size(); i++) {
            Vector3d from = sight.pixel(points.get(i - 1)), to = sight.pixel(points.get(i));
            boolean shown = (sight.distance(points.get(i)) < sight.distance(middle)) == near
                    && Math.max(Math.abs(from.z), Math.abs(to.z)) < 1;
            if (shown && !drawing) {
                graphics.moveTo(from.x, from.y);
            }
            if (shown) {
                graphics.lineTo(to.x, to.y);
            }
            drawing = shown;
        }
    }

    private void stroke(Color colour, double width) {
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.stroke();
    }
}
