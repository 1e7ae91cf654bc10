package org.toile.app.editor.flat;

import org.toile.app.project.Extent;
import org.toile.patterns.Point;

/** Maps the layout, in metres with y up, to the flat view's pixels. */
final class Viewport {
    private static final double MARGIN = 38;

    private double scale = 300;
    private Point origin = new Point(0, 0);
    private double width = 1;
    private double height = 1;

    /** Pixels to the metre. */
    double scale() {
        return scale;
    }

    Point toScreen(Point at) {
        return new Point(origin.x() + scale * at.x(), origin.y() - scale * at.y());
    }

    Point toLayout(double x, double y) {
        return new Point((x - origin.x()) / scale, (origin.y() - y) / scale);
    }

    void pan(Point pixels) {
        origin = origin.plus(pixels);
    }

    /** What lies under the pixel stays there. */
    void zoom(double factor, Point pixel) {
        Point fixed = toLayout(pixel.x(), pixel.y());
        scale = Math.max(10, Math.min(20_000, scale * factor));
        pan(pixel.minus(toScreen(fixed)));
    }

    void resize(double width, double height) {
        this.width = width;
        this.height = height;
    }

    Extent seen() {
        return new Extent(toLayout(0, height), toLayout(width, 0));
    }

    void fit(Extent box) {
        scale = Math.max(
                10,
                Math.min(
                        (width - 2 * MARGIN) / Math.max(0.3, box.width()),
                        (height - 2 * MARGIN) / Math.max(0.3, box.height())));
        pan(new Point(width / 2, height / 2).minus(toScreen(box.centre())));
    }
}
