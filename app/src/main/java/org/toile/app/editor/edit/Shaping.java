package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Edits that move a piece's outline but keep its edges, and so its seams. */
public final class Shaping {
    /** Which end of an edge gives way when its length is typed. */
    public enum Moving {
        START,
        END,
        BOTH
    }

    private Shaping() {}

    /** Features and buttons stay where they are, unless all the corners of their piece move. */
    public static Pattern move(Pattern pattern, Set<Corner> corners, Point by) {
        Pattern moved = pattern;
        Map<Integer, Map<Integer, Point>> shifts = corners.stream()
                .collect(Collectors.groupingBy(Corner::piece, Collectors.toMap(Corner::index, corner -> by)));
        for (Map.Entry<Integer, Map<Integer, Point>> own : shifts.entrySet()) {
            int index = own.getKey();
            Piece old = pattern.pieces().get(index);
            Piece shaped = moveCorners(old, own.getValue());
            moved = own.getValue().size() < old.edges().size()
                    ? Pieces.with(moved, index, shaped)
                    : Carrying.UNCHANGED
                            .moving(index, by::plus)
                            .onto(
                                    moved,
                                    Lists.with(
                                            moved.pieces(),
                                            index,
                                            shaped.withFeatures(old.features().mapped(by::plus))));
        }
        return moved;
    }

    public static Piece moveEdge(Piece piece, int edge, Point by) {
        return moveCorners(piece, Map.of(edge, by, next(piece, edge), by));
    }

    /** Moves an edge square to its chord, away from the piece. */
    public static Piece extend(Piece piece, int edge, double distance) {
        return moveEdge(piece, edge, chord(piece.edges().get(edge)).left().times(-distance));
    }

    /** Slides the ends along the chord until the edge has this length. */
    public static Piece withLength(Piece piece, int index, double length, Moving moving) {
        Edge edge = piece.edges().get(index);
        Point along = chord(edge);
        double shareOfEnd = switch (moving) {
            case START -> 0;
            case END -> 1;
            case BOTH -> 0.5;
        };
        DoubleFunction<Piece> grown = by -> moveCorners(
                piece,
                Map.of(index, along.times(by * (shareOfEnd - 1)), next(piece, index), along.times(by * shareOfEnd)));
        double low = 0.001 - edge.start().distance(edge.end());
        double high = 2 * length;
        for (int step = 0; step < 48; step++) {
            double middle = (low + high) / 2;
            if (grown.apply(middle).edges().get(index).length() < length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Piece result = grown.apply(high);
        if (Math.abs(result.edges().get(index).length() - length) > 1e-5) {
            throw new PatternException("this edge curves too deeply to be that short; flatten it first");
        }
        return result;
    }

    public static Piece withEdge(Piece piece, int index, Edge edge) {
        List<Edge> edges = new ArrayList<>(piece.edges());
        edges.set(index, edge);
        return withEdges(piece, edges);
    }

    /** Adds a notch, or takes away the one within {@code reach}. */
    public static Piece toggleNotch(Piece piece, Point at, double reach) {
        List<Point> notches = new ArrayList<>(piece.notches());
        if (!notches.removeIf(notch -> notch.distance(at) < reach)) {
            notches.add(at);
        }
        return piece.withNotches(notches);
    }

    static Point chord(Edge edge) {
        if (edge.start().distance(edge.end()) < 1e-6) {
            throw new PatternException("this edge ends where it starts; add a point to it first");
        }
        return edge.end().minus(edge.start()).unit();
    }

    private static int next(Piece piece, int edge) {
        if (piece.edges().size() < 2) {
            throw new PatternException("this edge ends where it starts; add a point to it first");
        }
        return (edge + 1) % piece.edges().size();
    }

    static Piece moveCorners(Piece piece, Map<Integer, Point> shifts) {
        Point still = new Point(0, 0);
        List<Edge> edges = new ArrayList<>(piece.edges());
        for (int i = 0; i < edges.size(); i++) {
            int end = (i + 1) % edges.size();
            if (shifts.containsKey(i) || shifts.containsKey(end)) {
                Edge edge = edges.get(i);
                edges.set(
                        i,
                        Curves.between(
                                edge,
                                edge.start().plus(shifts.getOrDefault(i, still)),
                                edge.end().plus(shifts.getOrDefault(end, still))));
            }
        }
        return withEdges(piece, edges);
    }

    /** Each notch stays at its share of its edge, and lines that ended on the outline still do. */
    static Piece withEdges(Piece piece, List<Edge> edges) {
        Piece shaped = LineEnds.following(piece, piece.withOutline(new Outline(edges)));
        return shaped.withNotches(piece.notches().stream()
                .map(notch -> Spot.nearest(0, piece, notch).on(shaped))
                .toList());
    }
}
