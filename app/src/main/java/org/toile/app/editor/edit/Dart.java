package org.toile.app.editor.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.patterns.Edge;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternException;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;

/** A wedge that is cut out of an outline and sewn shut: two edges that follow each other, and meet at its tip. */
public record Dart(int piece, int first, int second, int seam) {
    public static Optional<Dart> ofSeam(Pattern pattern, int index) {
        List<Part> legs = Seams.parts(pattern.seams().get(index));
        int piece = legs.get(0).piece();
        if (legs.size() != 2
                || legs.get(1).piece() != piece
                || legs.stream().anyMatch(leg -> Math.abs(leg.to() - leg.from()) < 0.999)) {
            return Optional.empty();
        }
        int count = pattern.pieces().get(piece).edges().size();
        int a = legs.get(0).edge(), b = legs.get(1).edge();
        return Stream.of(new Dart(piece, a, b, index), new Dart(piece, b, a, index))
                .filter(dart -> (dart.first + 1) % count == dart.second && dart.angle(pattern) > 0)
                .findFirst();
    }

    public static Stream<Dart> all(Pattern pattern, int piece) {
        return IntStream.range(0, pattern.seams().size())
                .mapToObj(seam -> ofSeam(pattern, seam))
                .flatMap(Optional::stream)
                .filter(dart -> dart.piece == piece);
    }

    /** The piece's dart whose middle is nearest to a point. */
    public static Dart nearest(Pattern pattern, int piece, Point point) {
        return all(pattern, piece)
                .min(Comparator.comparingDouble(dart -> dart.middle(pattern).distance(point)))
                .orElseThrow(() ->
                        PatternException.inPiece(pattern.pieces().get(piece).name(), "it has no dart that is sewn"));
    }

    public Point tip(Pattern pattern) {
        return edge(pattern, first).end();
    }

    public Point middle(Pattern pattern) {
        return tip(pattern).towards(mouth(pattern), 0.5);
    }

    /** Across its mouth, m. */
    public double width(Pattern pattern) {
        return start(pattern).distance(end(pattern));
    }

    /** From its mouth to its tip, m. */
    public double length(Pattern pattern) {
        return mouth(pattern).distance(tip(pattern));
    }

    Point mouth(Pattern pattern) {
        return start(pattern).towards(end(pattern), 0.5);
    }

    Point start(Pattern pattern) {
        return edge(pattern, first).start();
    }

    Point end(Pattern pattern) {
        return edge(pattern, second).end();
    }

    /** About the tip, from the first leg counter-clockwise to the second; radians. */
    double angle(Pattern pattern) {
        Point from = start(pattern).minus(tip(pattern)), to = end(pattern).minus(tip(pattern));
        return Math.atan2(from.cross(to), from.dot(to));
    }

    private Edge edge(Pattern pattern, int edge) {
        return pattern.pieces().get(piece).edges().get(edge);
    }
}
