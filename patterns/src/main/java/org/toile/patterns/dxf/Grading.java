package org.toile.patterns.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.toile.patterns.drawing.Ring;
import org.toile.patterns.drawing.Tracing;

/** Carries a piece, or its marks, from the sample size to another. */
final class Grading {
    private Grading() {}

    /** A nest often gives the quantity, the category, turn points and notches for the sample size only. */
    static void inherit(Tracing graded, Tracing sample) {
        graded.quantity = graded.quantity == 0 ? sample.quantity : graded.quantity;
        graded.label = graded.label.length() < sample.label.length() ? sample.label : graded.label;
        graded.inside.words.addAll(sample.inside.words);
        Ring from = sample.line();
        Ring to = graded.line();
        if (from.size() != to.size()) {
            return;
        }
        if (graded.notches.isEmpty()) {
            sample.notches.forEach(notch -> graded.notches.add(follow(notch, from, to)));
        }
        if (graded.inside.buttons.isEmpty()) {
            sample.inside.buttons.forEach(button -> graded.inside.buttons.add(follow(button, from, to)));
        }
        sample.turnPoints.stream()
                .filter(point -> from.distance(point) < 1e-4)
                .forEach(point -> graded.turnPoints.add(follow(point, from, to)));
    }

    /**
     * Moves the numbered points by their rules, and the points between them in proportion along the outline.
     *
     * @param moves each numbered point with its move
     * @return false if no numbered point is on the outline
     */
    static boolean apply(Tracing piece, Map<Coordinate, Vector2D> moves) {
        Ring cut = piece.cut;
        Ring sew = piece.sew;
        Ring gradedCut = graded(cut, moves);
        Ring gradedSew = sew == null ? null : graded(sew, moves);
        // The line without rules follows the other.
        boolean bySew = sew != null && gradedSew != null && !gradedSew.equals(sew);
        Ring from = bySew ? Objects.requireNonNull(sew) : cut;
        Ring to = bySew ? Objects.requireNonNull(gradedSew) : gradedCut;
        piece.move(point -> follow(point, from, to));
        return !to.equals(from);
    }

    /** The ring itself if no numbered point lies on it. */
    private static Ring graded(Ring ring, Map<Coordinate, Vector2D> moves) {
        NavigableMap<Double, Vector2D> known = new TreeMap<>();
        moves.forEach((point, move) -> {
            if (ring.distance(point) < 3e-4) {
                known.put(ring.wrap(ring.locate(point)), move);
            }
        });
        if (known.isEmpty()) {
            return ring;
        }
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            var before = Objects.requireNonNullElse(known.floorEntry(ring.station(i)), known.lastEntry());
            var after = Objects.requireNonNullElse(known.higherEntry(ring.station(i)), known.firstEntry());
            double span = ring.wrap(after.getKey() - before.getKey());
            double share = span > 0 ? ring.wrap(ring.station(i) - before.getKey()) / span : 0;
            points.add(after.getValue().weightedSum(before.getValue(), share).translate(ring.point(i)));
        }
        return new Ring(points);
    }

    /** Moves a point as the nearest place on {@code from} moves to the same place, by index, on {@code to}. */
    private static Coordinate follow(Coordinate point, Ring from, Ring to) {
        double station = from.locate(point);
        Coordinate foot = from.at(station);
        int index = from.indexAt(station);
        double length = from.segment(index).getLength();
        Coordinate moved = to.segment(index).pointAlong(length > 0 ? foot.distance(from.point(index)) / length : 0);
        return new Vector2D(foot, moved).translate(point);
    }
}
