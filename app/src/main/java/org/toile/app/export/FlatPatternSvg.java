package org.toile.app.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.toile.app.files.AtomicFiles;
import org.toile.app.surface.Shelves;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.print.Mark;
import org.toile.patterns.svg.SvgReader;

/** Draws the pieces' sew lines at true size, with names, grain lines, notches and marks. One unit is a millimetre. */
public final class FlatPatternSvg {
    private static final double GAP = 0.02;
    private static final double NOTCH_RADIUS_MM = 1.5;

    private final StringBuilder svg = new StringBuilder();
    private final Names ids = new Names();

    private FlatPatternSvg() {}

    /** The pieces that are left out of the drape are drawn too. */
    public static void write(List<Pattern> patterns, Path file) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        List<List<Mark>> marks = new ArrayList<>();
        for (Pattern pattern : patterns) {
            marks.addAll(FlatMarks.of(pattern));
            pieces.addAll(pattern.pieces());
            pieces.addAll(pattern.leftOut());
        }
        AtomicFiles.write(file, new FlatPatternSvg().draw(pieces, marks));
    }

    private String draw(List<Piece> pieces, List<List<Mark>> marks) {
        int count = pieces.size();
        double[] left = new double[count], top = new double[count];
        double[] widths = new double[count], heights = new double[count];
        for (int i = 0; i < count; i++) {
            List<Point> points = pieces.get(i).outline().points();
            DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
            DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
            left[i] = x.getMin();
            top[i] = y.getMax();
            widths[i] = x.getMax() - x.getMin();
            heights[i] = y.getMax() - y.getMin();
        }
        Shelves sheet = Shelves.pack(widths, heights, GAP);
        long width = Math.round(1000 * sheet.width()), height = Math.round(1000 * sheet.height());
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + width + "mm\" height=\"" + height + "mm\" viewBox=\"0 0 " + width + " " + height + "\">\n");
        for (int i = 0; i < count; i++) {
            double x = sheet.x()[i] - left[i], y = sheet.y()[i] + top[i];
            drawPiece(pieces.get(i), marks.get(i), point -> new Point(1000 * (x + point.x()), 1000 * (y - point.y())));
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawPiece(Piece piece, List<Mark> marks, UnaryOperator<Point> toSheet) {
        String id = ids.claim(piece.name().replaceAll("[^\\p{L}\\p{N}_-]", "_").replaceFirst("^(?!\\p{L})", "_"));
        svg.append("  <g id=\"" + id + "\" fill=\"none\" stroke=\"#222\" stroke-width=\"0.5\">\n");
        svg.append("    <title>" + escaped(piece.name()) + "</title>\n");
        svg.append("    <path class=\"sewline\" fill=\"#f4f1ea\" fill-rule=\"evenodd\" d=\"");
        trace(piece.outline().mapped(toSheet));
        piece.holes().forEach(hole -> trace(hole.mapped(toSheet)));
        svg.append("\"/>\n");
        for (Point notch : piece.notches()) {
            Point at = toSheet.apply(notch);
            svg.append("    <circle class=\"notch\" cx=\"" + number(at.x()) + "\" cy=\"" + number(at.y()) + "\" r=\""
                    + NOTCH_RADIUS_MM + "\" fill=\"#222\"/>\n");
        }
        if (!marks.isEmpty()) {
            svg.append("    <g class=\"" + SvgReader.MARKS + "\">\n");
            marks.forEach(mark -> drawMark(mark, toSheet));
            svg.append("    </g>\n");
        }
        label(piece, toSheet);
        svg.append("  </g>\n");
    }

    private void drawMark(Mark mark, UnaryOperator<Point> toSheet) {
        String name = mark.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        svg.append("      <path class=\"" + name + "\" " + mark.kind().pen().asSvg() + " d=\"");
        for (List<Point> stroke : mark.strokes()) {
            command("M", toSheet.apply(stroke.get(0)));
            command("L", stroke.stream().skip(1).map(toSheet).toArray(Point[]::new));
        }
        svg.append("\"/>\n");
    }

    /** The grain line and the name go where the piece is roomiest. */
    private void label(Piece piece, UnaryOperator<Point> toSheet) {
        List<Point> ring = new ArrayList<>(piece.outline().mapped(toSheet).points());
        ring.add(ring.get(0));
        Coordinate[] coordinates =
                ring.stream().map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
        MaximumInscribedCircle room = new MaximumInscribedCircle(new GeometryFactory().createPolygon(coordinates), 1);
        Point centre = new Point(room.getCenter().getX(), room.getCenter().getY());
        double radius = room.getRadiusLine().getLength();

        Point along = new Point(piece.grain().x(), -piece.grain().y()).times(0.8 * radius);
        Point tip = centre.plus(along);
        svg.append("    <path class=\"grainline\" stroke=\"#888\" d=\"");
        command("M", centre.minus(along));
        command("L", tip);
        svg.append("\"/>\n    <path class=\"grainline-arrow\" stroke=\"#888\" d=\"");
        command("M", tip.minus(along.turned(0.35).times(0.15)));
        command("L", tip, tip.minus(along.turned(-0.35).times(0.15)));
        double size =
                Math.max(3, Math.min(16, 3 * radius / Math.max(1, piece.name().length())));
        svg.append("\"/>\n    <text x=\"" + number(centre.x()) + "\" y=\"" + number(centre.y() + size / 3)
                + "\" font-size=\"" + number(size)
                + "\" font-family=\"sans-serif\" text-anchor=\"middle\" fill=\"#222\" stroke=\"none\">"
                + escaped(piece.name()) + "</text>\n");
    }

    private void trace(Outline outline) {
        command("M", outline.edges().get(0).start());
        for (Edge edge : outline.edges()) {
            if (edge instanceof Edge.Cubic cubic) {
                command("C", cubic.first(), cubic.second(), cubic.end());
            } else if (edge instanceof Edge.Quadratic quadratic) {
                command("Q", quadratic.control(), quadratic.end());
            } else if (edge instanceof Edge.Arc arc && Math.abs(arc.sweep()) > 1e-6) {
                // Rounding moves a half circle's centre a long way, so each arc is drawn in thirds.
                String radius = number(arc.start().distance(arc.end()) / 2 / Math.sin(Math.abs(arc.sweep()) / 2));
                String shape = "A " + radius + " " + radius + " 0 0 " + (arc.sweep() > 0 ? 1 : 0);
                for (int third = 1; third <= 3; third++) {
                    command(shape, arc.trace().at(third / 3.0));
                }
            } else {
                command("L", edge.points().stream().skip(1).toArray(Point[]::new));
            }
        }
        svg.append('Z');
    }

    private void command(String letter, Point... points) {
        svg.append(letter);
        for (Point point : points) {
            Decimals.append(svg, point.x(), 3);
            Decimals.append(svg, point.y(), 3);
        }
        svg.append(' ');
    }

    private static String number(double value) {
        StringBuilder text = new StringBuilder();
        Decimals.append(text, value, 3);
        return text.substring(1);
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
