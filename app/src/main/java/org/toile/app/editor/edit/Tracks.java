package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.Track;

/** Questions about runs of edges and lines. */
public final class Tracks {
    /** Shares of a side this close are the same place. */
    private static final double SAME = 1e-6;

    /** Two stretches that lie on each other, start to start. */
    record Pair(Track a, Track b) {}

    private Tracks() {}

    public static List<Track> of(List<Part> parts) {
        return parts.stream().map(Track::of).toList();
    }

    /** Those that are on edges. */
    public static List<Part> parts(List<Track> tracks) {
        return tracks.stream().filter(Track::isOnEdge).map(Track::part).toList();
    }

    public static double length(Pattern pattern, List<Track> side) {
        return side.stream().mapToDouble(track -> pattern.trace(track).length()).sum();
    }

    /** Its length less what pleats take up of its edges, m. */
    public static double sewnLength(Pattern pattern, List<Track> side) {
        List<Part> edges = parts(side);
        double hidden = edges.isEmpty()
                ? 0
                : pattern.length(edges)
                        - pattern.length(Seams.takenUp(pattern, new Seam(edges, edges, false))
                                .a());
        return length(pattern, side) - hidden;
    }

    static List<Track> backwards(List<Track> side) {
        return Lists.reversed(side).stream().map(Track::reversed).toList();
    }

    /** Stretches that were picked one after another, turned to follow on from each other. Edges run with their outlines. */
    static List<Track> chained(Pattern pattern, List<Track> picked) {
        if (picked.stream().allMatch(Track::isOnEdge)) {
            return of(Seams.alongOutline(pattern, parts(picked)));
        }
        List<Track> chain = new ArrayList<>();
        for (int i = 0; i < picked.size(); i++) {
            Track track = picked.get(i);
            Trace trace = pattern.trace(track);
            Trace neighbour = pattern.trace(picked.get(i > 0 ? i - 1 : Math.min(1, picked.size() - 1)));
            boolean follows = i > 0 && picked.get(i - 1).piece() == track.piece();
            boolean leads = i == 0 && picked.size() > 1 && picked.get(1).piece() == track.piece();
            double nearerEnd = neighbour.distance(trace.at(0)) - neighbour.distance(trace.at(1));
            chain.add((follows && nearerEnd > 0) || (leads && nearerEnd < 0) ? track.reversed() : track);
        }
        return chain;
    }

    /** The way that a side goes on the whole, in the coordinates of its pieces. */
    static Point course(Pattern pattern, List<Track> side) {
        return side.stream()
                .map(pattern::trace)
                .map(trace -> trace.at(1).minus(trace.at(0)))
                .reduce(new Point(0, 0), Point::plus);
    }

    /** Two sides, each cut wherever either passes from one stretch to the next. */
    static List<Pair> paired(Pattern pattern, List<Track> a, List<Track> b) {
        List<Double> onA = joints(pattern, a);
        List<Double> onB = joints(pattern, b);
        List<Double> cuts = Stream.concat(onA.stream(), onB.stream()).sorted().toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            double from = cuts.get(i - 1);
            double to = cuts.get(i);
            if (to - from > SAME) {
                pairs.add(new Pair(stretch(a, onA, from, to), stretch(b, onB, from, to)));
            }
        }
        return pairs;
    }

    /** The shares of a side's length at which its stretches start, and then 1. */
    private static List<Double> joints(Pattern pattern, List<Track> side) {
        double whole = length(pattern, side);
        return IntStream.rangeClosed(0, side.size())
                .mapToObj(count ->
                        whole > 0 ? length(pattern, side.subList(0, count)) / whole : (double) count / side.size())
                .toList();
    }

    private static Track stretch(List<Track> side, List<Double> joints, double from, double to) {
        int index = (int) joints.stream().filter(joint -> joint <= from).count() - 1;
        Track track = side.get(index);
        double start = joints.get(index);
        double end = joints.get(index + 1);
        DoubleUnaryOperator share = at -> at - start < SAME
                ? track.from()
                : end - at < SAME
                        ? track.to()
                        : track.from() + (track.to() - track.from()) * (at - start) / (end - start);
        return track.between(share.applyAsDouble(from), share.applyAsDouble(to));
    }

    /** Whether two curves run in opposite directions, on the whole. */
    static boolean isReversed(Edge one, Edge other) {
        return one.end().minus(one.start()).dot(other.end().minus(other.start())) < 0;
    }
}
