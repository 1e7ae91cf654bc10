package org.toile.patterns.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.toile.patterns.Point;
import org.toile.patterns.print.LabelRoom.Line;

/** The first page: how to print, the test squares, a key, a map of the tiles, and the cutting list, which may run on. */
final class Overview {
    private static final double LEFT = 15, SMALL = 3.1, LEADING = 1.35;
    private static final double MAP_WIDTH = 100, GUTTER = 8;

    private final PDDocument document;
    private final PdfFonts type;
    private final TileLayout layout;
    private final List<CutEntry> laid;
    private final Paper paper;
    private final double right;

    /** @param laid as they lie on the sheet */
    Overview(PDDocument document, PdfFonts type, TileLayout layout, List<CutEntry> laid) {
        this.document = document;
        this.type = type;
        this.layout = layout;
        this.laid = laid;
        // A whole sheet of A0 would cost too much for what is read once.
        paper = layout.paper() == Paper.A0 ? Paper.A4 : layout.paper();
        right = paper.width - LEFT;
    }

    void write(String title, List<String> notes) throws IOException {
        double beside = LEFT + MAP_WIDTH + GUTTER;
        List<Line> rest = new ArrayList<>(cuttingList(notes, right - beside));
        try (PageCanvas page = new PageCanvas(document, paper, type)) {
            double y = paper.height - 20;
            page.write(title, 8, LEFT, y, right - LEFT);
            y -= 2;
            for (String step : steps()) {
                y -= 4.6;
                page.write(step, 3.4, LEFT, y, right - LEFT);
            }
            y -= 5;
            double large = ScaleSquare.METRIC.side(), small = ScaleSquare.INCHES.side();
            ScaleSquare.METRIC.draw(page, new Point(LEFT + large / 2, y - large / 2));
            ScaleSquare.INCHES.draw(page, new Point(beside + small / 2, y - small / 2));
            double underKey = key(page, beside, y - small - 2);
            map(page, y - large - 6);
            flow(page, rest, beside, underKey - 4);
        }
        while (!rest.isEmpty()) {
            try (PageCanvas page = new PageCanvas(document, paper, type)) {
                flow(page, rest, LEFT, paper.height - LEFT);
                flow(page, rest, beside, paper.height - LEFT);
            }
        }
    }

    private List<String> steps() {
        boolean allowance = laid.stream().anyMatch(cutting -> cutting.stencil().hasAllowance());
        return List.of(
                "Print at 100% or actual size, not to fit the page, and measure a test square first.",
                layout.tiles() == 1
                        ? "The pattern is on one sheet of " + layout.paper().title() + "."
                        : "Lay out the " + layout.tiles() + " sheets of "
                                + layout.paper().title() + " as on the map, " + layout.columns() + " across and "
                                + layout.rows() + " down.",
                "Trim the right and lower side of each along its frame, and lay it on the next so that the diamonds are whole.",
                allowance
                        ? "Seam allowances are included: cut on the solid line and sew on the dashed one."
                        : "No seam allowance has been added to these outlines.");
    }

    /** Returns the height at which it ends. */
    private double key(PageCanvas page, double x, double top) throws IOException {
        Set<Mark.Kind> kinds = EnumSet.noneOf(Mark.Kind.class);
        laid.forEach(cutting -> kinds.addAll(cutting.stencil().marks().keySet()));
        double y = top - 5;
        page.write("Arrows show the grain, and ticks are notches.", SMALL, x, y, right - x);
        for (Mark.Kind kind : kinds) {
            y -= LEADING * SMALL;
            page.stroke(symbol(kind, new Point(x + 6, y + 1)), kind.pen());
            page.write(kind.meaning, SMALL, x + 15, y, right - x - 15);
        }
        return y;
    }

    private static Geometry symbol(Mark.Kind kind, Point middle) {
        Point origin = new Point(0, 0), end = new Point(0.012, 0);
        Mark mark = switch (kind) {
            case POINT -> Mark.point(origin);
            case BUTTON -> Mark.button(origin, 0.008);
            case BUTTONHOLE -> Mark.buttonhole(end.times(-0.7), end.times(0.7));
            default -> new Mark(kind, List.of(List.of(end.times(-1), end)));
        };
        return AffineTransformation.scaleInstance(500, 500)
                .translate(middle.x(), middle.y())
                .transform(Geometries.all(
                        mark.strokes().stream().map(Geometries::line).toList()));
    }

    private void map(PageCanvas page, double top) throws IOException {
        double width = layout.columns() * layout.paper().tileWidth(),
                height = layout.rows() * layout.paper().tileHeight();
        double scale = Math.min(MAP_WIDTH / width, (top - LEFT) / height);
        AffineTransformation shrink =
                AffineTransformation.scaleInstance(scale, scale).translate(LEFT, top);
        for (CutEntry cutting : laid) {
            page.fill(shrink.transform(cutting.stencil().cut()), 0.82);
        }
        for (int tile = 0; tile < layout.tiles(); tile++) {
            Geometry frame = shrink.transform(Geometries.FACTORY.toGeometry(layout.tile(tile)));
            Envelope box = frame.getEnvelopeInternal();
            double size = Math.min(2.4, box.getWidth() / 4);
            page.stroke(frame, LineStyle.FRAME);
            page.write(
                    new LabelRoom.Text(
                            layout.name(tile),
                            size,
                            new Point(box.getMinX() + size / 4, box.getMaxY() - size),
                            new Point(1, 0)),
                    0.35);
        }
        for (int i = 0; i < laid.size(); i++) {
            Geometry piece =
                    GeometryFixer.fix(shrink.transform(laid.get(i).stencil().cut()));
            Point middle = Geometries.point(piece.getInteriorPoint().getCoordinate());
            page.writeCentred(String.valueOf(i + 1), 3.6, middle, new Point(1, 0), 0);
        }
    }

    private List<Line> cuttingList(List<String> notes, double room) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < laid.size(); i++) {
            CutEntry cutting = laid.get(i);
            List<String> details = new ArrayList<>(List.of(cutting.instruction(), cutting.cloth()));
            details.addAll(cutting.remarks());
            details.remove("");
            lines.add(new Line((i + 1) + "  " + cutting.members(), 3.4));
            wrap(String.join("; ", details), room, lines);
        }
        notes.forEach(note -> wrap("Note: " + note, room, lines));
        return lines;
    }

    private void wrap(String text, double room, List<Line> lines) {
        double size = 2.7;
        String indent = "     ", line = indent;
        for (String word : text.split(" ", -1)) {
            if (!line.isBlank() && size * type.width(line + word) > room) {
                lines.add(new Line(line, size));
                line = indent;
            }
            line += word + " ";
        }
        lines.add(new Line(line, size));
    }

    /** Takes as many lines as fit in a column. */
    private void flow(PageCanvas page, List<Line> lines, double x, double top) throws IOException {
        double y = top;
        while (!lines.isEmpty() && y - LEADING * lines.get(0).size() >= LEFT) {
            Line line = lines.remove(0);
            y -= LEADING * line.size();
            page.write(line.text(), line.size(), x, y, right - LEFT - MAP_WIDTH - GUTTER);
        }
    }
}
