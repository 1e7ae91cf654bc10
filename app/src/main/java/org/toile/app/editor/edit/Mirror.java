package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;
import org.toile.patterns.Trace;
import org.toile.patterns.making.Area;

/**
 * How a piece answers to its image across the body: its twin, or its own other half.
 *
 * @param twin the piece itself if it is symmetric
 * @param turn edge e answers to the twin's edge {@code turn - e}, run backwards
 * @param from a point of the piece, whose image is {@code to}
 * @param along a unit direction in the piece, whose image is {@code image}
 */
public record Mirror(int piece, int twin, int edges, int turn, Point from, Point to, Point along, Point image) {
    /** Outlines that differ by no more than this are the same, m. */
    static final double SAME = 0.001;

    /** Every way in which one outline is the reflection of another. */
    static List<Mirror> between(Pattern pattern, int piece, int twin) {
        Piece own = pattern.pieces().get(piece), other = pattern.pieces().get(twin);
        int count = own.edges().size();
        if (other.edges().size() != count
                || count < 3
                || Math.abs(own.area() - other.area()) > SAME * own.perimeter()) {
            return List.of();
        }
        List<Trace> ours = own.edges().stream().map(Edge::trace).toList();
        List<Trace> theirs = other.edges().stream().map(Edge::trace).toList();
        Point first = ours.get(0).at(0);
        int far = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(edge -> ours.get(edge).at(0).distance(first)))
                .orElseThrow();
        List<Mirror> found = new ArrayList<>();
        for (int turn = 0; turn < count; turn++) {
            Point to = theirs.get(turn).at(1);
            Point image =
                    theirs.get(Math.floorMod(turn - far, count)).at(1).minus(to).unit();
            Mirror mirror = new Mirror(
                    piece,
                    twin,
                    count,
                    turn,
                    first,
                    to,
                    ours.get(far).at(0).minus(first).unit(),
                    image);
            if (IntStream.range(0, count)
                    .allMatch(edge -> DoubleStream.of(0, 0.25, 0.5, 0.75)
                            .allMatch(share -> mirror.of(ours.get(edge).at(share))
                                            .distance(theirs.get(mirror.edge(edge))
                                                    .at(1 - share))
                                    < SAME))) {
                found.add(mirror);
            }
        }
        return found;
    }

    public boolean isFold() {
        return piece == twin;
    }

    public Point of(Point point) {
        Point offset = point.minus(from);
        return to.plus(image.times(along.dot(offset))).minus(image.left().times(along.cross(offset)));
    }

    Point direction(Point direction) {
        return of(from.plus(direction)).minus(to);
    }

    public int edge(int edge) {
        return Math.floorMod(turn - edge, edges);
    }

    public int corner(int corner) {
        return edge(corner - 1);
    }

    Part of(Part part) {
        return new Part(twin, edge(part.edge()), 1 - part.from(), 1 - part.to());
    }

    /** Whether a point is its own image. */
    boolean isOnFold(Point point) {
        return isFold() && of(point).distance(point) < 2 * SAME;
    }

    /** The stretch of the fold that the piece covers. */
    public List<Point> fold(Piece cut) {
        Point up = direction(new Point(0, 1)).plus(new Point(0, 1));
        Point axis = up.length() > 0.5 ? up : direction(new Point(1, 0)).plus(new Point(1, 0));
        List<Point> on = cut.outline().points().stream()
                .map(point -> point.towards(of(point), 0.5))
                .sorted(Comparator.comparingDouble(axis::dot))
                .toList();
        return new Area(cut.outline())
                .chord(on.get(0), on.get(on.size() - 1))
                .map(Trace::points)
                .orElse(List.of());
    }
}
