package org.toile.patterns.making;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.toile.patterns.Construction;
import org.toile.patterns.Construction.Button;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Marks the pieces for the mesher, as a cutter chalks them. */
public final class Marking {
    private Marking() {}

    /**
     * The same pieces with no construction: their seams are those to be welded, their lines and points all that the
     * mesh has to follow, and slits from the edge are part of their outlines.
     */
    public static Pattern of(Pattern pattern) {
        if (pattern.construction().isEmpty()
                && pattern.pieces().stream()
                        .map(Piece::features)
                        .allMatch(features ->
                                features.lines().isEmpty() && features.pleats().isEmpty())) {
            return pattern;
        }
        PlyOrder order = new PlyOrder(pattern);
        List<FoldLine> folds = FoldLine.all(pattern, order);
        List<Panel> panels = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : pattern.pieces()) {
            int index = pieces.size();
            Area area = new Area(piece.outline());
            Panel panel = Panel.whole(pattern, index);
            List<Line> lines = new ArrayList<>();
            for (Line line : piece.features().lines()) {
                Trace trace = line.curve().trace();
                Trace inward = area.isOnOutline(trace.at(0)) ? trace : trace.between(1, 0);
                if (line.kind() == Line.Kind.SLIT && area.isOnOutline(inward.at(0))) {
                    panel = panel.slit(inward);
                } else {
                    lines.add(line);
                }
            }
            Stream.concat(
                            Tuck.all(piece).stream().flatMap(tuck -> Stream.of(tuck.outer(), tuck.inner())),
                            folds.stream()
                                    .filter(fold -> fold.piece() == index && fold.cause() == FoldLine.Cause.HOST)
                                    .map(FoldLine::trace))
                    .forEach(fold -> lines.add(Line.guide("", new Edge.Polyline(fold.points()))));
            panels.add(panel);
            pieces.add(panel.like(piece)
                    .withFeatures(piece.features().withLines(lines).withPoints(points(pattern, index))));
        }
        Rejoining rejoining = new Rejoining(panels);
        return Pattern.of(
                pattern.name(),
                pieces,
                Seams.welded(pattern, order).stream()
                        .flatMap(seam -> rejoining.of(pattern, seam).stream())
                        .toList());
    }

    private static List<Point> points(Pattern pattern, int piece) {
        Stream<Point> buttons = pattern.construction(Button.class).stream()
                .flatMap(button -> Stream.of(button.hole(), button.button()))
                .filter(spot -> spot.piece() == piece)
                .map(Construction.Spot::point);
        return Stream.concat(pattern.pieces().get(piece).features().points().stream(), buttons)
                .toList();
    }
}
