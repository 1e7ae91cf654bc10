package org.toile.app.editor.flat;

import java.util.ArrayList;
import java.util.List;
import org.toile.app.editor.edit.Detail;
import org.toile.app.editor.edit.Lists;
import org.toile.app.editor.edit.Marking;
import org.toile.app.editor.ui.Palette;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Features.Pleat;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Cuts;
import org.toile.patterns.making.Tuck;

/**
 * How lines, points and pleats are drawn.
 *
 * @param pixel m at the present zoom
 */
record FeatureNotation(Pattern pattern, double pixel) {
    List<Stroke> line(Detail detail) {
        Line line = detail.line(pattern);
        Trace trace = line.curve().trace();
        Symbols ink = new Symbols(detail.piece(), Palette.INK, pixel);
        Stroke faint =
                new Symbols(detail.piece(), Palette.GUIDE, pixel).line(trace).wide(1);
        return switch (line.kind()) {
            case GUIDE -> List.of(faint);
            case SLIT ->
                List.of(
                        ink.line(trace).wide(2),
                        ink.bar(trace.at(0), Pen.tangent(trace, 0).left(), 3.5),
                        ink.bar(trace.at(1), Pen.tangent(trace, 1).left(), 3.5));
            case DART ->
                Lists.plus(
                        Cuts.legs(line).stream()
                                .map(leg -> ink.line(leg.points()))
                                .toList(),
                        faint.dashed(3, 3));
        };
    }

    List<Stroke> point(Detail detail) {
        Symbols ink = new Symbols(detail.piece(), Palette.INK, pixel);
        return Lists.plus(
                ink.cross(detail.point(pattern), new Point(0, 1), 4.5),
                ink.circle(detail.point(pattern), 2).wide(1));
    }

    /** The outer fold is solid, and an arrow takes it to the dashed line that it lies on. */
    List<Stroke> pleat(Detail detail) {
        Pleat pleat = detail.pleat(pattern);
        Symbols pen = new Symbols(detail.piece(), Palette.FOLD, pixel);
        List<Stroke> strokes = new ArrayList<>();
        for (Tuck tuck : Marking.tucks(pattern.pieces().get(detail.piece()), pleat)) {
            strokes.add(pen.line(tuck.outer()).wide(0.8).dashed(1, 3));
            strokes.add(pen.line(tuck.inner()).wide(0.8).dashed(1, 3));
            strokes.add(pen.line(tuck.base()).wide(0.8).dashed(5, 3));
            Tuck.head(tuck.outer(), pleat.pressed()).ifPresent(pressed -> strokes.add(pen.line(pressed)));
            Tuck.head(tuck.outer(), pleat.stitched()).ifPresent(stitched -> {
                strokes.add(pen.line(stitched).wide(2.5));
                strokes.add(pen.line(List.of(stitched.at(1), nearest(tuck.base(), stitched.at(1))))
                        .wide(1.5));
            });
            Point from = tuck.outer().at(Math.min(0.4, 22 * pixel / tuck.outer().length()));
            Point to = nearest(tuck.base(), from);
            if (from.distance(to) > 3 * pixel) {
                strokes.add(pen.line(List.of(from, to)));
                strokes.add(pen.arrowhead(to, to.minus(from).unit(), Math.min(5, from.distance(to) / pixel / 2)));
            }
        }
        return strokes.isEmpty()
                ? List.of(new Symbols(detail.piece(), Palette.FAULT, pixel).line(List.of(pleat.start(), pleat.end())))
                : strokes;
    }

    private static Point nearest(Trace line, Point point) {
        return line.at(line.shareNearest(point));
    }
}
