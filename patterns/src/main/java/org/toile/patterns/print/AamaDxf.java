package org.toile.patterns.print;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.toile.patterns.Point;
import org.toile.patterns.print.LabelRoom.Line;
import org.toile.patterns.print.LabelRoom.Text;

/** Writes stencils as DXF-AAMA: release 12, millimetres, and a block for each piece and for nothing else. */
public final class AamaDxf {
    private static final int CUT = 1, TURN_POINTS = 2, CURVE_POINTS = 3, NOTCHES = 4, MIRROR = 6, GRAIN = 7;
    private static final int INTERNAL = 8, CUT_OUTS = 11, DRILL_HOLES = 13, SEW = 14;

    /** Between pieces, and the width at which a row of them ends, mm. */
    private static final double GAP = 20, ROW = 2000;

    /** A vertex of the cut line that turns by more than this is a corner. */
    private static final double CORNER = Math.toRadians(20);

    private final StringBuilder dxf = new StringBuilder();
    private final String size;

    private AamaDxf(String size) {
        this.size = size;
    }

    public static void write(CuttingList list, OutputStream out) throws IOException {
        AamaDxf body = new AamaDxf(size(list)), head = new AamaDxf("");
        body.addBody(list);
        DxfEncoding encoding = DxfEncoding.bestFor(body.dxf.toString());
        head.add(0, "SECTION").add(2, "HEADER").add(9, "$ACADVER").add(1, "AC1009");
        head.add(9, "$DWGCODEPAGE").add(3, "ANSI_" + encoding.number());
        head.add(9, "$INSUNITS").add(70, "4").add(0, "ENDSEC");
        out.write(encoding.encode(head.dxf.append(body.dxf).toString()));
    }

    private void addBody(CuttingList list) {
        List<String> blocks = new ArrayList<>();
        add(0, "SECTION").add(2, "BLOCKS");
        double left = 0, bottom = 0, top = 0;
        for (CutEntry cutting : list.cuttings()) {
            Envelope box = cutting.stencil().cut().getEnvelopeInternal();
            if (left > 0 && left + box.getWidth() > ROW) {
                left = 0;
                bottom = top + GAP;
            }
            // Some programs ignore where a block is inserted, so it is drawn in its place.
            AffineTransformation move =
                    AffineTransformation.translationInstance(left - box.getMinX(), bottom - box.getMinY());
            left += box.getWidth() + GAP;
            top = Math.max(top, bottom + box.getHeight());
            blocks.add(blockName(cutting.name(), blocks.size() + 1));
            addBlock(
                    blocks.get(blocks.size() - 1),
                    cutting.with(cutting.stencil().moved(move)));
        }
        add(0, "ENDSEC").add(0, "SECTION").add(2, "ENTITIES");
        blocks.forEach(block -> entity("INSERT", CUT).add(2, block).at(10, new Point(0, 0)));
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        List<String> style = List.of(
                "Style Name: " + list.title(),
                "Creation Date: " + now.format(DateTimeFormatter.ofPattern("dd-MM-yyyy", Locale.ROOT)),
                "Creation Time: " + now.format(DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT)),
                "Author: Toile",
                "Sample Size: " + size,
                "Grade Rule Table:",
                "Units: METRIC");
        for (int i = 0; i < style.size(); i++) {
            addText(new Text(style.get(i), 6, new Point(0, -GAP - 10 * i), new Point(1, 0)));
        }
        add(0, "ENDSEC").add(0, "EOF");
    }

    /** Garments in different sizes would read as one graded garment, so then no piece is given any. */
    private static String size(CuttingList list) {
        List<String> sizes = list.cuttings().stream()
                .map(cutting -> cutting.source().size())
                .distinct()
                .toList();
        return sizes.size() == 1 ? sizes.get(0) : "";
    }

    /** Release 12 allows 31 capitals, digits, hyphens and underscores. The true name is in the block's text. */
    private static String blockName(String piece, int number) {
        String plain =
                piece.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9-]+", "_").replaceAll("^_|_$", "");
        return (plain.isEmpty() ? "PIECE" : plain.substring(0, Math.min(plain.length(), 24))) + "_" + number;
    }

    private void addBlock(String name, CutEntry cutting) {
        Stencil stencil = cutting.stencil();
        add(0, "BLOCK").add(8, "0").add(2, name).add(70, "0").at(10, new Point(0, 0));
        addLines(CUT, stencil.cut().getExteriorRing());
        addVertices(stencil);
        addHoles(CUT_OUTS, stencil.cut());
        // Even where it is the cut line too, since that tells a reader that there is no allowance.
        addLines(SEW, stencil.sew().getExteriorRing());
        if (stencil.hasAllowance()) {
            addHoles(SEW, stencil.sew());
        }
        for (LineString notch : Geometries.lines(stencil.notches())) {
            List<Point> ends = Geometries.points(notch);
            entity("POINT", NOTCHES)
                    .at(10, ends.get(0))
                    .add(30, notch.getLength())
                    .add(50, degrees(ends.get(1).minus(ends.get(0))));
        }
        if (stencil.isHalf()) {
            addLine(MIRROR, Geometries.points(stencil.fold()));
        }
        stencil.marks().values().forEach(lines -> addLines(INTERNAL, lines));
        Geometries.points(stencil.drills())
                .forEach(hole -> entity("POINT", DRILL_HOLES).at(10, hole));
        LabelRoom room = new LabelRoom(stencil, text -> 0.85 * text.length(), box -> true);
        List<Line> label = label(cutting);
        room.label(label, label.size()).forEach(this::addText);
        addLine(GRAIN, room.grainLine());
        add(0, "ENDBLK").add(8, "0");
    }

    private List<Line> label(CutEntry cutting) {
        List<String> lines = new ArrayList<>(List.of("Piece Name: " + cutting.name()));
        if (!size.isEmpty()) {
            lines.add("Size: " + size);
        }
        if (cutting.asDrawn() > 0) {
            lines.add("Quantity: " + cutting.asDrawn() + "," + cutting.mirrored());
        }
        if (!cutting.cloth().isEmpty()) {
            lines.add("Material: " + cutting.cloth());
        }
        lines.add("Annotation: " + cutting.instruction());
        if (cutting.pieces().size() > 1) {
            lines.add("For: " + cutting.members());
        }
        lines.addAll(cutting.remarks());
        lines.add("Seam allowance: " + cutting.allowance());
        return lines.stream().map(line -> new Line(line, 6)).toList();
    }

    /** Programs that grade need each vertex of the cut line to be a turn point or a curve point. */
    private void addVertices(Stencil stencil) {
        List<Point> ring = Geometries.points(stencil.cut().getExteriorRing());
        Set<Point> corners = new LinkedHashSet<>(Geometries.points(stencil.corners()));
        corners.forEach(corner -> entity("POINT", TURN_POINTS).at(10, corner));
        for (int i = 1; i < ring.size(); i++) {
            Point at = ring.get(i),
                    in = at.minus(ring.get(i - 1)),
                    on = ring.get(i % (ring.size() - 1) + 1).minus(at);
            if (!corners.contains(at)) {
                entity("POINT", Math.abs(Math.atan2(in.cross(on), in.dot(on))) > CORNER ? TURN_POINTS : CURVE_POINTS)
                        .at(10, at);
            }
        }
    }

    private void addHoles(int layer, Polygon outline) {
        for (int i = 0; i < outline.getNumInteriorRing(); i++) {
            addLines(layer, outline.getInteriorRingN(i));
        }
    }

    private void addLines(int layer, Geometry shape) {
        for (LineString line : Geometries.lines(shape)) {
            List<Point> points = Geometries.points(line);
            entity("POLYLINE", layer).add(66, "1").at(10, new Point(0, 0)).add(70, line.isClosed() ? "1" : "0");
            points.subList(0, points.size() - (line.isClosed() ? 1 : 0))
                    .forEach(point -> entity("VERTEX", layer).at(10, point));
            entity("SEQEND", layer);
        }
    }

    private void addLine(int layer, List<Point> ends) {
        entity("LINE", layer).at(10, ends.get(0)).at(11, ends.get(1));
    }

    private void addText(Text text) {
        entity("TEXT", CUT)
                .at(10, text.at())
                .add(40, text.size())
                .add(1, PdfFonts.plain(text.text()).strip())
                .add(50, degrees(text.along()));
    }

    private static double degrees(Point direction) {
        return (Math.toDegrees(Math.atan2(direction.y(), direction.x())) + 360) % 360;
    }

    private AamaDxf entity(String type, int layer) {
        return add(0, type).add(8, String.valueOf(layer));
    }

    private AamaDxf at(int code, Point point) {
        return add(code, point.x()).add(code + 10, point.y());
    }

    private AamaDxf add(int code, double value) {
        return add(code, BigDecimal.valueOf(Math.round(1000 * value), 3).toPlainString());
    }

    private AamaDxf add(int code, String value) {
        dxf.append(code < 10 ? "  " : " ")
                .append(code)
                .append("\r\n")
                .append(value)
                .append("\r\n");
        return this;
    }
}
