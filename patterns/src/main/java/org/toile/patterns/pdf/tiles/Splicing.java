package org.toile.patterns.pdf.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.toile.patterns.pdf.content.Line;

/** Makes whole lines again of the parts that joins have cut. End {@code 2i} is the start of part {@code i}. */
final class Splicing {
    /** A line that meets a join at a shallow angle crosses it this much earlier on one tile than on the other, m. */
    private static final double REACH = 0.003;

    /** Shorter parts are what a line leaves in the very corner of a tile, m. */
    private static final double CRUMB = 3e-4;

    /** Gaps and bends below this are rounding, m. */
    private static final double EXACT = 5e-5;

    private record Loose(int id, int tile, End end) {}

    private record Pair(int one, int other, long cost) {}

    private final List<Line> parts = new ArrayList<>();
    private final List<Loose> loose = new ArrayList<>();
    private final Effort effort;

    Splicing(Effort effort) {
        this.effort = effort;
    }

    void add(Line part, int tile, boolean startsOnJoin, boolean endsOnJoin) {
        if ((startsOnJoin || endsOnJoin) && part.bounds().maxExtent() < CRUMB) {
            return;
        }
        if (startsOnJoin) {
            loose.add(new Loose(2 * parts.size(), tile, End.of(part, false)));
        }
        if (endsOnJoin) {
            loose.add(new Loose(2 * parts.size() + 1, tile, End.of(part, true)));
        }
        parts.add(part);
    }

    List<Line> lines() {
        int[] mate = mates();
        boolean[] used = new boolean[parts.size()];
        List<Line> lines = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            if (used[part]) {
                continue;
            }
            int first = 2 * part;
            while (mate[first] >= 0 && mate[first] / 2 != part) {
                first = mate[first] ^ 1;
            }
            List<Coordinate> points = new ArrayList<>();
            for (int from = first; from >= 0 && !used[from / 2]; from = mate[from ^ 1]) {
                used[from / 2] = true;
                List<Coordinate> next = new ArrayList<>(parts.get(from / 2).points());
                if (from % 2 == 1) {
                    Collections.reverse(next);
                }
                append(points, next);
            }
            if (mate[first] >= 0) {
                close(points);
            }
            lines.add(parts.get(part).through(points));
        }
        return lines;
    }

    /** Lines that lie on one another, as along a fold, pair off in the order in which they were drawn. */
    private int[] mates() {
        STRtree index = new STRtree();
        loose.forEach(end -> index.insert(new Envelope(end.end().at()), end));
        List<Pair> pairs = new ArrayList<>();
        for (Loose one : loose) {
            Envelope near = new Envelope(one.end().at());
            near.expandBy(REACH);
            index.query(near, item -> {
                effort.spend(50);
                if (item instanceof Loose other
                        && other.tile() > one.tile()
                        && other.end().line().looksLike(one.end().line())) {
                    double bend = new Vector2D(one.end().heading())
                            .add(new Vector2D(other.end().heading()))
                            .length();
                    pairs.add(new Pair(
                            one.id(),
                            other.id(),
                            Math.round(one.end().at().distance(other.end().at()) / EXACT + 2 * bend)));
                }
            });
        }
        pairs.sort(
                Comparator.comparingLong(Pair::cost).thenComparingInt(Pair::one).thenComparingInt(Pair::other));
        int[] mate = new int[2 * parts.size()];
        Arrays.fill(mate, -1);
        for (Pair pair : pairs) {
            if (mate[pair.one()] < 0 && mate[pair.other()] < 0) {
                mate[pair.one()] = pair.other();
                mate[pair.other()] = pair.one();
            }
        }
        return mate;
    }

    /** The cut leaves no point behind in a straight line. */
    private static void append(List<Coordinate> points, List<Coordinate> next) {
        if (points.isEmpty()) {
            points.addAll(next);
            return;
        }
        int last = points.size() - 1;
        if (isOnTheWay(points.get(last - 1), points.get(last), next.get(1))) {
            points.remove(last);
        }
        points.addAll(next.subList(1, next.size()));
    }

    private static void close(List<Coordinate> points) {
        points.remove(points.size() - 1);
        if (points.size() > 3 && isOnTheWay(points.get(points.size() - 1), points.get(0), points.get(1))) {
            points.remove(0);
        }
        points.add(points.get(0));
    }

    private static boolean isOnTheWay(Coordinate before, Coordinate point, Coordinate after) {
        return new LineSegment(before, after).distance(point) < EXACT;
    }
}
