package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;

/** Adds and removes the corners of an outline. Seams and construction stay where they were. */
public final class Corners {
    /** A seam's stretch shorter than this share of its edge is rounding. */
    private static final double SLIVER = 1e-9;

    private Corners() {}

    /** The new corner starts the edge after the spot's. */
    public static Pattern add(Pattern pattern, Spot spot) {
        if (spot.share() <= 0 || spot.share() >= 1) {
            throw new PatternException("there is a point here already");
        }
        Piece piece = pattern.pieces().get(spot.piece());
        List<Edge> edges = new ArrayList<>(piece.edges());
        edges.addAll(spot.edge(), Curves.split(edges.remove(spot.edge()), spot.share()));
        Piece divided = Pieces.rebuilt(piece, edges, edge -> edge > spot.edge() ? edge - 1 : edge);
        return Carrying.UNCHANGED
                .edgesOf(spot.piece(), part -> divide(part, spot))
                .onto(pattern, Lists.with(pattern.pieces(), spot.piece(), divided));
    }

    /** At the place on the outline that is nearest to the one point. */
    public static Pattern addAt(Pattern pattern, int index, List<Point> points) {
        Piece piece = pattern.pieces().get(index);
        return add(pattern, Spot.nearest(index, piece, points.get(0)).orCorner(piece));
    }

    public static Pattern removeAt(Pattern pattern, int index, List<Point> points) {
        return remove(pattern, index, nearest(pattern.pieces().get(index), points.get(0)));
    }

    static int nearest(Piece piece, Point point) {
        return IntStream.range(0, piece.edges().size())
                .boxed()
                .min(Comparator.comparingDouble(
                        corner -> piece.edges().get(corner).start().distance(point)))
                .orElseThrow();
    }

    public static Pattern remove(Pattern pattern, int index, int corner) {
        Piece piece = pattern.pieces().get(index);
        int count = piece.edges().size();
        if (count <= 3) {
            throw new PatternException("a piece needs at least three points");
        }
        int before = (corner + count - 1) % count;
        Edge first = piece.edges().get(before);
        Edge second = piece.edges().get(corner);
        double joint = first.length() / (first.length() + second.length());
        List<Edge> edges = Lists.without(Lists.with(piece.edges(), before, Curves.joined(first, second)), corner);
        Piece merged = Pieces.rebuilt(piece, edges, edge -> edge >= corner ? edge + 1 : edge);
        merged = LineEnds.following(piece, merged.withNotches(onOutline(merged)));
        Carrying carrying = Carrying.UNCHANGED.edgesOf(index, part -> {
            int edge = part.edge() == corner ? before : part.edge();
            double low = part.edge() == corner ? joint : 0;
            double high = part.edge() == before ? joint : 1;
            DoubleUnaryOperator share = old -> Math.min(1, low + (high - low) * old);
            return List.of(new Part(
                    index,
                    edge > corner ? edge - 1 : edge,
                    share.applyAsDouble(part.from()),
                    share.applyAsDouble(part.to())));
        });
        return carrying.onto(pattern, Lists.with(pattern.pieces(), index, merged));
    }

    private static List<Point> onOutline(Piece piece) {
        return piece.notches().stream()
                .map(notch -> Spot.nearest(0, piece, notch).on(piece))
                .toList();
    }

    private static List<Part> divide(Part part, Spot at) {
        if (part.edge() < at.edge()) {
            return List.of(part);
        }
        if (part.edge() > at.edge()) {
            return List.of(new Part(part.piece(), part.edge() + 1, part.from(), part.to()));
        }
        double low = Seams.low(part);
        double high = Seams.high(part);
        double cut = at.share();
        List<Part> halves = new ArrayList<>();
        if (low < cut - SLIVER) {
            halves.add(new Part(part.piece(), part.edge(), low / cut, Math.min(1, high / cut)));
        }
        if (high > cut + SLIVER) {
            halves.add(new Part(
                    part.piece(), part.edge() + 1, Math.max(0, (low - cut) / (1 - cut)), (high - cut) / (1 - cut)));
        }
        return part.isForward() ? halves : Seams.backwards(halves);
    }
}
