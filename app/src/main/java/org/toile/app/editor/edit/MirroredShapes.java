package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Trace;

/** Repeats a change of outline on the other side of the body. The pieces keep their edges. */
final class MirroredShapes {
    private MirroredShapes() {}

    static Pattern followed(Pattern before, Pattern after, Mirror mirror) {
        Piece was = before.pieces().get(mirror.piece()), now = after.pieces().get(mirror.piece());
        Piece twin = after.pieces().get(mirror.twin());
        if (now.outline().equals(was.outline())) {
            return after;
        } else if (mirror.isFold()) {
            return IntStream.range(0, mirror.edges()).allMatch(corner -> hasMoved(was, now, corner))
                    ? after
                    : Pieces.with(after, mirror.twin(), Shaping.withEdges(now, folded(was, now, mirror)));
        } else if (!twin.outline().equals(before.pieces().get(mirror.twin()).outline())) {
            return after;
        }
        List<Edge> images = IntStream.range(0, mirror.edges())
                .mapToObj(edge -> image(now, mirror, edge))
                .toList();
        return Pieces.with(after, mirror.twin(), Shaping.withEdges(twin, images));
    }

    private static List<Edge> folded(Piece was, Piece now, Mirror mirror) {
        List<Point> corners = IntStream.range(0, mirror.edges())
                .mapToObj(corner -> corner(was, now, mirror, corner))
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (int index = 0; index < mirror.edges(); index++) {
            Edge old = was.edges().get(index), edge = now.edges().get(index);
            int other = mirror.edge(index);
            Point start = corners.get(index), end = corners.get((index + 1) % corners.size());
            if (other == index) {
                edge = evened(old, edge, mirror);
            } else if (edge.equals(old)
                    && !now.edges().get(other).equals(was.edges().get(other))) {
                edge = image(now, mirror, index);
            }
            edges.add(start.equals(edge.start()) && end.equals(edge.end()) ? edge : Curves.between(edge, start, end));
        }
        return edges;
    }

    /** Where both a corner and its image have moved, as one on the fold has, only the symmetric part is kept. */
    private static Point corner(Piece was, Piece now, Mirror mirror, int corner) {
        Point own = now.edges().get(corner).start();
        Point image = mirror.of(now.edges().get(mirror.corner(corner)).start());
        if (!hasMoved(was, now, mirror.corner(corner))) {
            return own;
        }
        return hasMoved(was, now, corner) ? own.towards(image, 0.5) : image;
    }

    /** An edge that crosses the fold and has been bent by one handle takes its shape from the side of that handle. */
    private static Edge evened(Edge old, Edge edge, Mirror mirror) {
        if (edge.equals(old) || !edge.start().equals(old.start()) || !edge.end().equals(old.end())) {
            return edge;
        } else if (edge instanceof Edge.Quadratic curve) {
            return new Edge.Quadratic(
                    curve.start(), curve.control().towards(mirror.of(curve.control()), 0.5), curve.end());
        } else if (edge instanceof Edge.Cubic curve) {
            Point first = old instanceof Edge.Cubic earlier && earlier.first().equals(curve.first())
                    ? mirror.of(curve.second())
                    : curve.first();
            return new Edge.Cubic(curve.start(), first, mirror.of(first), curve.end());
        } else if (edge instanceof Edge.Polyline) {
            Trace trace = edge.trace();
            int steps = edge.points().size();
            return new Edge.Polyline(IntStream.rangeClosed(0, steps)
                    .mapToObj(i ->
                            trace.at((double) i / steps).towards(mirror.of(trace.at(1 - (double) i / steps)), 0.5))
                    .toList());
        }
        return edge;
    }

    private static Edge image(Piece piece, Mirror mirror, int edgeOfTwin) {
        return piece.edges().get(mirror.edge(edgeOfTwin)).mapped(mirror::of).reversed();
    }

    private static boolean hasMoved(Piece was, Piece now, int corner) {
        return !was.edges().get(corner).start().equals(now.edges().get(corner).start());
    }
}
