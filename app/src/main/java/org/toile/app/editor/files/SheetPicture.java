package org.toile.app.editor.files;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.tiles.Sheet;

/** A PDF's pages as they are taped together, with a ring wherever a line stops at a join. It is paper in any theme. */
final class SheetPicture extends Canvas {
    private static final double MARGIN = 8, RING = 5;

    private final Envelope whole = new Envelope();
    private double scale;

    SheetPicture(double width, double height) {
        super(width, height);
    }

    void show(Sheet sheet) {
        whole.setToNull();
        sheet.leaves().forEach(leaf -> whole.expandToInclude(leaf.bounds()));
        scale = Math.min((getWidth() - 2 * MARGIN) / whole.getWidth(), (getHeight() - 2 * MARGIN) / whole.getHeight());
        GraphicsContext ink = getGraphicsContext2D();
        ink.clearRect(0, 0, getWidth(), getHeight());
        ink.setLineWidth(1);
        ink.setFont(Font.font(10));
        ink.setTextBaseline(VPos.TOP);
        sheet.leaves().forEach(leaf -> page(ink, leaf));
        sheet.lines().forEach(line -> line(ink, line));
        ink.setStroke(Color.RED);
        ink.setLineWidth(1.5);
        sheet.breaks().forEach(end -> ink.strokeOval(x(end.x()) - RING, y(end.y()) - RING, 2 * RING, 2 * RING));
    }

    private void page(GraphicsContext ink, Sheet.Leaf leaf) {
        Envelope box = leaf.bounds();
        double left = x(box.getMinX());
        double top = y(box.getMaxY());
        ink.setFill(Color.WHITE);
        ink.fillRect(left, top, scale * box.getWidth(), scale * box.getHeight());
        ink.setStroke(Color.LIGHTGRAY);
        ink.strokeRect(left, top, scale * box.getWidth(), scale * box.getHeight());
        ink.setFill(Color.GRAY);
        ink.fillText(String.valueOf(leaf.page()), left + 3, top + 2);
    }

    private void line(GraphicsContext ink, Line line) {
        String colour = line.pen().colour();
        ink.setStroke(colour.matches("#\\p{XDigit}{6}") ? Color.web(colour) : Color.BLACK);
        ink.beginPath();
        ink.moveTo(x(line.points().get(0).x), y(line.points().get(0).y));
        for (Coordinate point : line.points()) {
            ink.lineTo(x(point.x), y(point.y));
        }
        ink.stroke();
    }

    private double x(double metres) {
        return getWidth() / 2 + scale * (metres - (whole.getMinX() + whole.getMaxX()) / 2);
    }

    private double y(double metres) {
        return getHeight() / 2 - scale * (metres - (whole.getMinY() + whole.getMaxY()) / 2);
    }
}
