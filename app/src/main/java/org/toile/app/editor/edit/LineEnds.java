package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import org.toile.patterns.Edge;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;

/** Keeps the lines that end on a piece's outline on it, by running them on or cutting them short. */
final class LineEnds {
    private LineEnds() {}

    /** The piece after a change to its outline, or to where its lines are. They are the same lines in both. */
    static Piece following(Piece before, Piece after) {
        List<Line> lines = after.features().lines();
        if (lines.isEmpty() || !Polygons.enclosesAnything(before) || !Polygons.enclosesAnything(after)) {
            return after;
        }
        Area was = new Area(before.outline());
        Area now = new Area(after.outline());
        List<Line> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Edge old = before.features().lines().get(i).curve();
            Edge curve = lines.get(i).curve();
            Point start = was.isOnOutline(old.start()) ? end(curve.reversed(), after, now) : curve.start();
            Point end = was.isOnOutline(old.end()) ? end(curve, after, now) : curve.end();
            boolean still = start.equals(curve.start()) && end.equals(curve.end());
            kept.add(still ? lines.get(i) : Marking.along(lines.get(i), Curves.between(curve, start, end)));
        }
        return after.withFeatures(after.features().withLines(kept));
    }

    private static Point end(Edge curve, Piece piece, Area area) {
        Point end = curve.end();
        if (area.isOnOutline(end)) {
            return end;
        }
        Trace trace = curve.trace();
        return area.chord(end.minus(trace.direction(1).times(trace.length() / 2)), end)
                .map(chord -> chord.at(1))
                .orElseGet(() -> Spot.nearest(0, piece, end).on(piece));
    }
}
