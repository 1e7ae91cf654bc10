package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.app.project.Garment;
import org.toile.patterns.Edge;
import org.toile.patterns.Features;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Seam.Part;

/** Splits a piece in two, and unfolds a half into a whole. */
public final class Cutting {
    /** How far apart the halves of a split piece are laid, m. */
    private static final double GAP = 0.05;

    private Cutting() {}

    /** Cuts straight between two places on one outline, and sews the halves together again. */
    public static Garment split(Garment garment, Spot one, Spot other) {
        if (one.piece() != other.piece()) {
            throw new PatternException("a cut must start and end on the same piece");
        }
        boolean inOrder = one.edge() + one.share() < other.edge() + other.share();
        Spot early = inOrder ? one : other;
        Spot late = inOrder ? other : one;
        int index = one.piece();
        Pattern pattern = garment.pattern();
        // The later corner is added first, which leaves the numbers of the earlier edges alone.
        if (isBetweenCorners(late)) {
            pattern = Corners.add(pattern, late);
            early = early.edge() == late.edge() ? new Spot(index, early.edge(), early.share() / late.share()) : early;
        }
        int to = corner(late);
        if (isBetweenCorners(early)) {
            pattern = Corners.add(pattern, early);
            to++;
        }
        Pattern halves = split(pattern, index, corner(early), to);
        Piece added = halves.pieces().get(pattern.pieces().size());
        Point inwards =
                Shaping.chord(added.edges().get(added.edges().size() - 1)).left();
        return garment.withPattern(halves)
                .withOffset(added.name(), garment.offset(index).plus(inwards.times(GAP)));
    }

    /** The same, and then the cut's image if the piece is linked and the image is still on one outline. */
    public static Garment split(Garment garment, Symmetry symmetry, Spot one, Spot other) {
        Garment once = split(garment, one, other);
        Point start = one.in(garment.pattern()), end = other.in(garment.pattern());
        Optional<Mirror> mirror = symmetry.of(one.piece())
                .filter(image -> !image.isFold()
                        || image.of(start.towards(end, 0.5)).distance(start.towards(end, 0.5)) > Seams.TOLERANCE);
        for (int index : mirror.map(image -> image.isFold()
                        ? List.of(one.piece(), garment.pattern().pieces().size())
                        : List.of(image.twin()))
                .orElse(List.of())) {
            Piece piece = once.pattern().pieces().get(index);
            List<Point> ends =
                    List.of(mirror.orElseThrow().of(start), mirror.orElseThrow().of(end));
            if (notchesOn(piece, ends).size() == 2) {
                return split(
                        once,
                        Spot.nearest(index, piece, ends.get(0)).orCorner(piece),
                        Spot.nearest(index, piece, ends.get(1)).orCorner(piece));
            }
        }
        return once;
    }

    /** Adds a piece's reflection in one of its edges, which must be straight. So are its darts and details. */
    public static Pattern unfold(Pattern pattern, int index, int fold) {
        Piece piece = pattern.pieces().get(index);
        Edge axis = piece.edges().get(fold);
        Point along = Shaping.chord(axis);
        if (axis.points().stream().anyMatch(point -> Math.abs(along.cross(point.minus(axis.start()))) > 0.001)) {
            throw new PatternException("a piece can be unfolded only along a straight edge");
        }
        UnaryOperator<Point> reflect =
                point -> point.minus(along.left().times(2 * along.cross(point.minus(axis.start()))));
        int count = piece.edges().size();
        int kept = count - 1;
        List<Edge> edges = new ArrayList<>(run(piece, fold + 1, kept));
        for (int i = kept - 1; i >= 0; i--) {
            Edge image = edges.get(i).mapped(reflect).reversed();
            // Rounding must not open the outline at the ends of the fold.
            edges.add(Curves.between(
                    image, i == kept - 1 ? axis.start() : image.start(), i == 0 ? axis.end() : image.end()));
        }
        Piece whole = Pieces.rebuilt(piece, edges, edge -> (fold + 1 + Math.min(edge, 2 * kept - 1 - edge)) % count)
                .withHoles(piece.holes().stream()
                        .flatMap(hole -> Stream.of(hole, hole.mapped(reflect)))
                        .toList());
        whole = whole.withNotches(notchesOn(
                whole,
                piece.notches().stream()
                        .flatMap(notch -> Stream.of(notch, reflect.apply(notch)))
                        .distinct()
                        .toList()));
        Reflection reflection = new Reflection(piece.features(), reflect);
        whole = Placing.centred(whole.withFeatures(reflection.features()), axis.start(), axis.end());
        PatternCheck.check(whole);

        List<Piece> pieces = Lists.with(pattern.pieces(), index, whole);
        Pattern opened = Carrying.UNCHANGED
                .edgesOf(
                        index,
                        part -> part.edge() == fold
                                ? List.of()
                                : List.of(new Part(
                                        index, Math.floorMod(part.edge() - fold - 1, count), part.from(), part.to())))
                .onto(pattern, pieces);
        return Carrying.only(index, index)
                .edgesOf(index, part -> List.of(Pieces.reflected(part, index, 2 * kept)))
                .linesOf(index, reflection::image)
                .reflecting(index, reflect)
                .alsoOnto(opened, pieces);
    }

    private static boolean isBetweenCorners(Spot spot) {
        return spot.share() > 0 && spot.share() < 1;
    }

    private static int corner(Spot spot) {
        return spot.share() > 0 ? spot.edge() + 1 : spot.edge();
    }

    private static Pattern split(Pattern pattern, int index, int from, int to) {
        Piece piece = pattern.pieces().get(index);
        int count = piece.edges().size();
        int taken = to - from;
        if (taken <= 0 || taken >= count) {
            throw outside();
        }
        Point start = piece.edges().get(from).start();
        Point end = piece.edges().get(to % count).start();
        if (start.distance(end) < 0.001
                || Stream.concat(Stream.of(piece.outline()), piece.holes().stream())
                        .anyMatch(ring -> Polygons.crosses(ring.points(), start, end))) {
            throw outside();
        }
        Piece first = half(piece, from, taken);
        Piece second = half(piece, to, count - taken).withName(Pieces.freeName(pattern, piece.name()));
        int added = pattern.pieces().size();
        Pattern cut = new Halves(pattern, index, first, second).pattern(part -> {
            int step = Math.floorMod(part.edge() - from, count);
            return List.of(
                    new Part(step < taken ? index : added, step < taken ? step : step - taken, part.from(), part.to()));
        });
        return cut.withSeams(Lists.plus(cut.seams(), Seam.joining(index, taken, added, count - taken)));
    }

    private static Piece half(Piece piece, int from, int edgeCount) {
        List<Edge> run = run(piece, from, edgeCount);
        List<Edge> edges = Lists.plus(
                run, new Edge.Line(run.get(edgeCount - 1).end(), run.get(0).start()));
        Piece half = Pieces.rebuilt(
                piece,
                edges,
                edge -> edge < edgeCount ? (from + edge) % piece.edges().size() : -1);
        List<Point> ring = half.outline().points();
        half = half.withFeatures(Features.NONE)
                .withNotches(notchesOn(half, piece.notches()))
                .withHoles(piece.holes().stream()
                        .filter(hole -> hole.points().stream().anyMatch(point -> Polygons.contains(ring, point)))
                        .toList());
        if (half.outline().signedArea() < 1e-5) {
            throw outside();
        }
        try {
            PatternCheck.check(half);
        } catch (PatternException e) {
            throw outside();
        }
        return half;
    }

    static List<Point> notchesOn(Piece piece, List<Point> notches) {
        return notches.stream()
                .filter(notch -> Spot.nearest(0, piece, notch).on(piece).distance(notch) < 0.001)
                .toList();
    }

    private static List<Edge> run(Piece piece, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToObj(edge -> piece.edges().get(edge % piece.edges().size()))
                .toList();
    }

    private static PatternException outside() {
        return new PatternException("a cut must run through the piece, without leaving it or meeting a hole");
    }
}
