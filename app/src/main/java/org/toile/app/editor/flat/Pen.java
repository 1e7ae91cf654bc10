package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Draws one picture of the layout. Places are in metres, widths in pixels. It never lets labels overlap. */
final class Pen {
    private static final Font FONT = Font.font(10.5);
    private static final double LINE_HEIGHT = 14;
    private static final Text RULER = new Text();

    private final GraphicsContext graphics;
    private final Viewport viewport;
    private final List<Rectangle2D> written = new ArrayList<>();

    Pen(GraphicsContext graphics, Viewport viewport) {
        this.graphics = graphics;
        this.viewport = viewport;
        RULER.setFont(FONT);
        graphics.setFont(FONT);
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setFillRule(FillRule.EVEN_ODD);
    }

    /** The length in the layout of so many pixels, m. */
    double metres(double pixels) {
        return pixels / viewport.scale();
    }

    static double width(String text) {
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth() + 7;
    }

    void line(List<Point> points, Color colour, double width, double... dashes) {
        graphics.beginPath();
        path(points);
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashes);
        graphics.stroke();
        graphics.setLineDashes();
    }

    /** An outline and the holes in it. */
    void shape(List<List<Point>> rings, Color fill, Color stroke, double width) {
        graphics.beginPath();
        for (List<Point> ring : rings) {
            path(ring);
            graphics.closePath();
        }
        graphics.setFill(fill);
        graphics.fill();
        graphics.setStroke(stroke);
        graphics.setLineWidth(width);
        graphics.stroke();
    }

    /** Tints the area that a tool is about to take. */
    void wash(List<Point> ring) {
        shape(List.of(ring), Palette.ACCENT.deriveColor(0, 1, 1, 0.08), Palette.ACCENT, 1);
    }

    void dot(Point at, double radius, Color fill, Color stroke) {
        Point pixel = viewport.toScreen(at);
        graphics.setFill(fill);
        graphics.fillOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
        graphics.setStroke(stroke);
        graphics.setLineWidth(1.2);
        graphics.strokeOval(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius);
    }

    void arrowhead(Point tip, Point direction, double size, Color colour) {
        Point base = tip.minus(direction.times(metres(size)));
        Point side = direction.left().times(metres(0.45 * size));
        shape(List.of(List.of(tip, base.plus(side), base.minus(side))), colour, colour, 0.5);
    }

    /** Writes a label centred on a point, unless another is in the way. Returns the pixels that it covers. */
    Optional<Rectangle2D> label(String text, Point at, Color colour, Color ground) {
        Point pixel = viewport.toScreen(at);
        double width = Math.max(LINE_HEIGHT, width(text));
        Rectangle2D box = new Rectangle2D(pixel.x() - width / 2, pixel.y() - LINE_HEIGHT / 2, width, LINE_HEIGHT);
        if (written.stream().anyMatch(box::intersects)) {
            return Optional.empty();
        }
        written.add(box);
        graphics.setFill(ground);
        graphics.fillRoundRect(box.getMinX(), box.getMinY(), width, LINE_HEIGHT, LINE_HEIGHT, LINE_HEIGHT);
        graphics.setFill(colour);
        graphics.fillText(text, pixel.x(), pixel.y());
        return Optional.of(box);
    }

    /** Where a label clears a line that it stands off in the given direction. */
    Point beside(String text, Point at, Point direction, double gap) {
        return at.plus(direction.times(
                metres(gap + (Math.abs(direction.x()) * width(text) + Math.abs(direction.y()) * LINE_HEIGHT) / 2)));
    }

    /** A label that a tool shows over everything else. */
    void readout(String text, Point at) {
        written.clear();
        label(text, beside(text, at, new Point(0, 1), 10), Color.WHITE, Palette.INK);
    }

    /** The unit direction of a curve at a share of its length. */
    static Point tangent(Trace trace, double share) {
        Point step = trace.at(share + 0.01).minus(trace.at(share - 0.01));
        return step.length() > 0 ? step.unit() : new Point(1, 0);
    }

    private void path(List<Point> points) {
        for (int i = 0; i < points.size(); i++) {
            Point pixel = viewport.toScreen(points.get(i));
            if (i == 0) {
                graphics.moveTo(pixel.x(), pixel.y());
            } else {
                graphics.lineTo(pixel.x(), pixel.y());
            }
        }
    }
}
