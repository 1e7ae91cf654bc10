package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Makes a piece that can be sewn out of a drawn one: a simple outline, with its darts cut out, divided into edges. */
final class Cutter {
    private static final double SHORTEST_EDGE = 0.005;

    private Cutter() {}

    static Piece cut(DrawnPiece drawn, List<String> notes) {
        Ring opened = opened(drawn.outline(), drawn.name(), notes);
        Ring ring = Outlines.untangle(opened);
        if (ring == null) {
            throw PatternException.inPiece(drawn.name(), "its outline encloses nothing");
        }
        if (!ring.equals(opened)) {
            notes.add("The outline of \"" + drawn.name() + "\" touches or crosses itself; its outside was taken.");
        }
        for (List<Coordinate> dart : drawn.darts()) {
            Ring darted = opened(withDart(ring, dart), drawn.name(), notes);
            ring = darted.polygon().isValid() ? darted : ring;
        }
        List<Outline> holes = new ArrayList<>();
        for (Ring hole : drawn.holes()) {
            if (hole.polygon().isValid()
                    && ring.polygon().getBoundary().disjoint(hole.polygon())
                    && ring.contains(hole.point(0))) {
                holes.add(outline(hole, List.of()));
            } else {
                notes.add("A cut-out in \"" + drawn.name() + "\" is not clear of its outline, and was ignored.");
            }
        }
        Piece piece = Piece.of(drawn.name(), outline(ring, drawn.turnPoints()))
                .withHoles(holes)
                .withNotches(drawn.notches().stream().map(Cutter::point).toList());
        return Double.isNaN(drawn.grain()) ? piece : piece.withGrain(new Point(1, 0).turned(drawn.grain()));
    }

    private static Ring opened(Ring ring, String name, List<String> notes) {
        Ring opened = Pinches.opened(ring);
        String note = "Darts in \"" + name + "\" would cut it in two, so they stop 1 cm short of their tips.";
        if (!opened.equals(ring) && !notes.contains(note)) {
            notes.add(note);
        }
        return opened;
    }

    private static Ring withDart(Ring ring, List<Coordinate> dart) {
        double one = ring.locate(dart.get(0));
        double other = ring.locate(dart.get(2));
        boolean forwards = ring.wrap(other - one) < ring.length() / 2;
        double from = forwards ? other : one;
        double rest = ring.wrap((forwards ? one : other) - from);
        List<Coordinate> points = new ArrayList<>(List.of(ring.at(from)));
        for (int i = ring.indexAt(from) + 1, left = ring.size();
                left > 0 && ring.wrap(ring.station(i) - from) < rest;
                i++, left--) {
            points.add(ring.point(i));
        }
        points.addAll(List.of(ring.at(from + rest), dart.get(1)));
        Ring darted = new Ring(points).tidied(1e-4);
        return darted.size() > 3 ? darted : ring;
    }

    private static Outline outline(Ring ring, List<Coordinate> turnPoints) {
        TreeSet<Integer> splits = new TreeSet<>(Corners.of(ring));
        for (Coordinate turn : turnPoints) {
            int index = ring.indexAt(ring.locate(turn) + Stroke.TOUCHING);
            if (ring.point(index).distance(turn) < Stroke.TOUCHING
                    && splits.stream().allMatch(split -> ring.point(split).distance(turn) > SHORTEST_EDGE)) {
                splits.add(index);
            }
        }
        if (splits.size() < 2) {
            int first = splits.isEmpty() ? 0 : splits.first();
            splits.addAll(List.of(first, (first + ring.size() / 2) % ring.size()));
        }
        List<Edge> edges = new ArrayList<>();
        for (int from : splits) {
            int to = Objects.requireNonNullElse(splits.higher(from), splits.first() + ring.size());
            Stroke edge = Stroke.of(
                    IntStream.rangeClosed(from, to).mapToObj(ring::point).toList());
            edges.add(
                    edge.points().stream().allMatch(point -> edge.chord().distance(point) < Tracing.SAME_POINT)
                            ? new Edge.Line(point(edge.start()), point(edge.end()))
                            : new Edge.Polyline(
                                    edge.points().stream().map(Cutter::point).toList()));
        }
        return new Outline(edges);
    }

    static Point point(Coordinate at) {
        return new Point(at.x, at.y);
    }
}
