package org.toile.patterns.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.print.LabelRoom.Line;
import org.toile.patterns.print.LabelRoom.Text;

/** A stencil in its place on the sheet, with its label and its arrows. */
final class PaperPiece {
    private static final String ON_FOLD = "Place on fold";

    /** The bracket that points at a fold: how long it is, and how far from the fold its tips and its back are, mm. */
    private static final double BRACKET = 70, TIPS = 2.5, BACK = 14;

    private static final double BARB = 4;

    private final CutEntry cutting;
    private final Stencil stencil;
    private final PdfFonts type;
    private final List<Text> texts = new ArrayList<>();
    private final List<Geometry> arrows = new ArrayList<>();
    private final Envelope bounds;

    PaperPiece(CutEntry cutting, TileLayout layout, PdfFonts type) {
        this.cutting = cutting;
        this.type = type;
        stencil = cutting.stencil();
        LabelRoom room = new LabelRoom(stencil, type::width, layout::isOnOneTile);
        if (stencil.isHalf()) {
            addBracket(layout);
            room.reserve(Geometries.all(arrows).getEnvelope());
        }
        texts.addAll(room.label(label(), 2));
        List<Point> grain = room.grainLine();
        arrows.add(Geometries.line(grain));
        addBarbs(grain.get(0), grain.get(1));
        addBarbs(grain.get(1), grain.get(0));
        bounds = stencil.cut().getEnvelopeInternal();
        texts.forEach(text -> bounds.expandToInclude(box(text)));
        bounds.expandBy(1);
    }

    /** Whatever of it may show in a part of the sheet. Text that is wholly elsewhere would be found there by a search. */
    void draw(PageCanvas page, Envelope part) throws IOException {
        if (!bounds.intersects(part)) {
            return;
        }
        for (Map.Entry<Mark.Kind, Geometry> marks : stencil.marks().entrySet()) {
            page.stroke(marks.getValue(), marks.getKey().pen());
        }
        if (stencil.hasAllowance()) {
            page.stroke(stencil.sew(), LineStyle.SEW);
        }
        page.stroke(stencil.cut(), LineStyle.CUT);
        page.stroke(stencil.notches(), LineStyle.CUT);
        page.stroke(Geometries.all(arrows), LineStyle.SYMBOL);
        for (Text text : texts) {
            if (box(text).intersects(part)) {
                page.write(text, 0);
            }
        }
    }

    private Envelope box(Text text) {
        Point up = text.along().left().times(text.size());
        Point end = text.at().plus(text.along().times(text.size() * type.width(text.text())));
        return new Envelope(
                Geometries.coordinate(text.at().minus(up.times(0.25))), Geometries.coordinate(end.plus(up)));
    }

    private List<Line> label() {
        List<Line> lines = new ArrayList<>(List.of(new Line(cutting.name(), 10), new Line(cutting.instruction(), 6)));
        List<String> details = new ArrayList<>();
        if (!cutting.cloth().isEmpty()) {
            details.add("Fabric: " + cutting.cloth());
        }
        details.addAll(cutting.remarks());
        details.add("Seam allowance: " + cutting.allowance());
        details.add("Pattern: " + cutting.source().garment()
                + (cutting.source().size().isEmpty()
                        ? ""
                        : ", size " + cutting.source().size()));
        details.forEach(detail -> lines.add(new Line(detail, 4)));
        return lines;
    }

    /** As near the middle of the fold as its words are on one tile. */
    private void addBracket(TileLayout layout) {
        Trace fold = new Trace(Geometries.points(stencil.fold()));
        Point along = fold.direction(0.5), inward = along.left();
        double spare = (fold.length() - BRACKET) / 2;
        Point middle = DoubleStream.of(0, 0.25, -0.25, 0.5, -0.5)
                .mapToObj(share -> fold.at(0.5).plus(along.times(share * spare)))
                .filter(at -> layout.isOnOneTile(box(words(at, along))))
                .findFirst()
                .orElse(fold.at(0.5));
        texts.add(words(middle, along));
        Point first = middle.minus(along.times(BRACKET / 2)), last = middle.plus(along.times(BRACKET / 2));
        Point tips = inward.times(TIPS), back = inward.times(BACK);
        arrows.add(Geometries.line(List.of(first.plus(tips), first.plus(back), last.plus(back), last.plus(tips))));
        addBarbs(first.plus(back), first.plus(tips));
        addBarbs(last.plus(back), last.plus(tips));
    }

    /** Inside the bracket, and never upside down. */
    private Text words(Point onFold, Point along) {
        double size = 5;
        Point reading = along.x() + along.y() > 0 ? along : along.times(-1);
        Point start = onFold.plus(along.left().times((TIPS + BACK) / 2))
                .minus(reading.times(size * type.width(ON_FOLD) / 2))
                .minus(reading.left().times(0.35 * size));
        return new Text(ON_FOLD, size, start, reading);
    }

    private void addBarbs(Point tail, Point tip) {
        Point back = tail.minus(tip).unit().times(Math.min(BARB, tail.distance(tip) / 3));
        arrows.add(Geometries.line(List.of(tip.plus(back.turned(0.4)), tip, tip.plus(back.turned(-0.4)))));
    }
}
