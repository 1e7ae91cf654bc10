package org.toile.patterns.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;

/** Turns, mirrors and unfolds pieces, keeping their curves as they are. */
final class Pieces {
    private Pieces() {}

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    static Point point(Coordinate at) {
        return new Point(at.x, at.y);
    }

    static Piece turned(Piece piece, double radians) {
        return mapped(piece, point -> point.turned(radians));
    }

    /** Of n edges, edge i becomes edge n - 1 - i. */
    static Piece mirrored(Piece piece) {
        Piece image = mapped(piece, Point::mirrored);
        return image.withOutline(image.outline().reversed());
    }

    /** Mirrored in the vertical fold that runs from {@code top} down to {@code bottom}, two ends of its edges. */
    static Piece unfolded(Piece half, Point top, Point bottom) {
        List<Edge> edges = half.edges();
        int first = edges.indexOf(startingAt(edges, bottom));
        Edge fold = startingAt(edges, top);
        List<Edge> kept = new ArrayList<>();
        for (int i = first; !edges.get(i % edges.size()).equals(fold); i++) {
            kept.add(edges.get(i % edges.size()));
        }
        Piece image = mapped(half, point -> new Point(2 * top.x() - point.x(), point.y()));
        Outline open = new Outline(kept);
        kept.addAll(open.mapped(point -> new Point(2 * top.x() - point.x(), point.y()))
                .reversed()
                .edges());
        return half.withOutline(new Outline(kept))
                .withHoles(Stream.concat(half.holes().stream(), image.holes().stream())
                        .toList())
                .withNotches(Stream.concat(
                                half.notches().stream(),
                                image.notches().stream().filter(notch -> Math.abs(notch.x() - top.x()) > 0.001))
                        .toList());
    }

    static Edge startingAt(List<Edge> edges, Point point) {
        return edges.stream()
                .min(Comparator.comparingDouble(edge -> edge.start().distance(point)))
                .orElseThrow();
    }

    private static Piece mapped(Piece piece, UnaryOperator<Point> map) {
        return piece.withOutline(piece.outline().mapped(map))
                .withHoles(piece.holes().stream().map(hole -> hole.mapped(map)).toList())
                .withNotches(piece.notches().stream().map(map).toList())
                .withFeatures(piece.features().mapped(map))
                .withGrain(map.apply(piece.grain()).minus(map.apply(new Point(0, 0))))
                .withLabels(piece.label(), Map.of());
    }
}
