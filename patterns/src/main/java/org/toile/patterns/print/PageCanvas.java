package org.toile.patterns.print;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.toile.patterns.Point;
import org.toile.patterns.print.LabelRoom.Text;

/** A new page of a PDF, to be drawn on in millimetres from its lower left corner. */
final class PageCanvas implements Closeable {
    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final int ROUND = 1;

    private final PDPageContentStream stream;
    private final PdfFonts type;
    private UnaryOperator<Point> view = UnaryOperator.identity();

    PageCanvas(PDDocument document, Paper paper, PdfFonts type) throws IOException {
        this.type = type;
        PDPage page = new PDPage(new PDRectangle(points(paper.width), points(paper.height)));
        document.addPage(page);
        stream = new PDPageContentStream(document, page);
        stream.setLineJoinStyle(ROUND);
    }

    /** Until {@link #endWindow}, coordinates are a sheet's, of which only this part shows, inside the margins. */
    void beginWindow(Envelope part) throws IOException {
        stream.saveGraphicsState();
        stream.addRect(points(Paper.MARGIN), points(Paper.MARGIN), points(part.getWidth()), points(part.getHeight()));
        stream.clip();
        Point shift = new Point(Paper.MARGIN - part.getMinX(), Paper.MARGIN - part.getMinY());
        view = shift::plus;
    }

    void endWindow() throws IOException {
        stream.restoreGraphicsState();
        view = UnaryOperator.identity();
    }

    void stroke(Geometry shape, LineStyle pen) throws IOException {
        String[] lengths = pen.dashes().isEmpty() ? new String[0] : pen.dashes().split(" ", -1);
        float[] dashes = new float[lengths.length];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = points(Double.parseDouble(lengths[i]));
        }
        stream.setStrokingColor(channel(pen.colour(), 16), channel(pen.colour(), 8), channel(pen.colour(), 0));
        stream.setLineWidth(points(pen.width()));
        stream.setLineDashPattern(dashes, 0);
        for (LineString line : Geometries.lines(shape)) {
            trace(line);
            stream.stroke();
        }
    }

    /** @param grey from 0 for black to 1 for white */
    void fill(Geometry shape, double grey) throws IOException {
        stream.setNonStrokingColor((float) grey);
        for (LineString line : Geometries.lines(shape)) {
            trace(line);
        }
        stream.fillEvenOdd();
    }

    void write(Text text, double grey) throws IOException {
        Point at = view.apply(text.at());
        float cosine = (float) text.along().x(), sine = (float) text.along().y();
        stream.setNonStrokingColor((float) grey);
        stream.beginText();
        stream.setTextMatrix(new Matrix(cosine, sine, -sine, cosine, points(at.x()), points(at.y())));
        type.show(text.text(), points(text.size()), stream);
        stream.endText();
    }

    /** Level, black, and smaller if it would be wider than its room. */
    void write(String text, double size, double x, double y, double room) throws IOException {
        write(new Text(text, Math.min(size, room / type.width(text)), new Point(x, y), new Point(1, 0)), 0);
    }

    void writeCentred(String text, double size, Point middle, Point along, double grey) throws IOException {
        Point start = middle.minus(along.times(size * type.width(text) / 2))
                .minus(along.left().times(0.35 * size));
        write(new Text(text, size, start, along), grey);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private void trace(LineString line) throws IOException {
        List<Point> points = Geometries.points(line).stream().map(view).toList();
        stream.moveTo(points(points.get(0).x()), points(points.get(0).y()));
        for (Point next : points.subList(1, points.size() - (line.isClosed() ? 1 : 0))) {
            stream.lineTo(points(next.x()), points(next.y()));
        }
        if (line.isClosed()) {
            stream.closePath();
        }
    }

    private static float channel(int colour, int shift) {
        return (colour >> shift & 255) / 255f;
    }

    private static float points(double millimetres) {
        return (float) (millimetres * POINTS_PER_MM);
    }
}
