package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Open strokes, found by where they end, and each handed out once. */
final class EndIndex {
    private final List<Stroke> strokes;
    private final boolean[] taken;
    private final STRtree ends = new STRtree();
    private int first;

    EndIndex(List<Stroke> strokes) {
        this.strokes = strokes;
        taken = new boolean[strokes.size()];
        for (int i = 0; i < 2 * strokes.size(); i++) {
            ends.insert(new Envelope(end(i)), i);
        }
    }

    @Nullable
    Stroke takeFirst() {
        while (first < taken.length && taken[first]) {
            first++;
        }
        if (first == taken.length) {
            return null;
        }
        taken[first] = true;
        return strokes.get(first);
    }

    /** The points, from that end on, of the stroke that ends nearest to {@code tip}; empty if none is within reach. */
    List<Coordinate> takeFrom(Coordinate tip, double reach) {
        Envelope near = new Envelope(tip);
        near.expandBy(reach);
        int best = -1;
        double least = reach;
        for (Object item : ends.query(near)) {
            int end = (Integer) item;
            double gap = end(end).distance(tip);
            if (!taken[end / 2] && (gap < least || (gap == least && end < best))) {
                best = end;
                least = gap;
            }
        }
        if (best < 0) {
            return List.of();
        }
        taken[best / 2] = true;
        List<Coordinate> points = new ArrayList<>(strokes.get(best / 2).points());
        if (best % 2 == 1) {
            Collections.reverse(points);
        }
        return points;
    }

    private Coordinate end(int index) {
        return index % 2 == 0
                ? strokes.get(index / 2).start()
                : strokes.get(index / 2).end();
    }
}
