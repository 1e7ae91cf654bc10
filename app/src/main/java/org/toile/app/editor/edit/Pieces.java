package org.toile.app.editor.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.app.project.Project;
import org.toile.patterns.Edge;
import org.toile.patterns.Hints;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam.Part;

/** Adds, copies, turns over and removes whole pieces. A new piece comes last. */
public final class Pieces {
    private Pieces() {}

    public static Pattern with(Pattern pattern, int index, Piece piece) {
        return pattern.withPieces(Lists.with(pattern.pieces(), index, piece));
    }

    public static Garment change(Garment garment, int index, UnaryOperator<Piece> change) {
        return garment.withPattern(with(
                garment.pattern(),
                index,
                change.apply(garment.pattern().pieces().get(index))));
    }

    /** A piece with straight edges through points of the layout. */
    public static Garment draw(Garment garment, List<Point> corners) {
        Pattern pattern = garment.pattern();
        Point centre = Extent.of(corners).centre();
        Outline outline = Outline.polygon(
                        corners.stream().map(corner -> corner.minus(centre)).toList())
                .counterClockwise();
        Piece piece = Piece.of(freeName(pattern, "piece"), outline);
        PatternCheck.check(piece);
        if (!pattern.pieces().isEmpty()) {
            piece = piece.withFabric(pattern.pieces().get(0).fabric());
        }
        piece = Station.firstFree(pattern).take(piece);
        // A rectangle is symmetric by accident, and may be the start of a half piece.
        return garment.withPattern(pattern.withPieces(Lists.plus(pattern.pieces(), piece)))
                .withOffset(piece.name(), centre)
                .withLink(piece.name(), false);
    }

    public static Garment rename(Garment garment, int index, String name) {
        if (name.isBlank()
                || garment.pattern().pieces().stream()
                        .anyMatch(piece -> piece.name().equals(name))) {
            throw new PatternException("each piece needs a name of its own");
        }
        String old = garment.pattern().pieces().get(index).name();
        Hints said = garment.hints();
        Hints hints = said.calling(old, "").calling(name, said.pieces().getOrDefault(old, ""));
        return change(garment, index, piece -> piece.withName(name))
                .withOffset(name, garment.offset(index))
                .withLink(name, !garment.unlinked().contains(old))
                .withLook(garment.look()
                        .withPrint(old, null)
                        .withPrint(name, garment.look().piecePrints().get(old)))
                .withHints(said.with().contains(old) ? hints.wearing(name, true) : hints);
    }

    /** The pieces that hang on nothing, where there are others that do. They would only fall. */
    public static List<Integer> loose(Pattern pattern) {
        Set<Integer> held = new HashSet<>();
        Stream.concat(
                        pattern.seams().stream()
                                .map(seam -> Seams.parts(seam).stream()
                                        .map(Part::piece)
                                        .distinct()
                                        .toList()),
                        pattern.construction().stream().map(Steps::pieces))
                .filter(joined -> joined.size() > 1)
                .forEach(held::addAll);
        IntStream.range(0, pattern.seams().size())
                .filter(seam -> Dart.ofSeam(pattern, seam).isEmpty())
                .forEach(seam -> held.add(pattern.seams().get(seam).a().get(0).piece()));
        pattern.construction().stream()
                .filter(step -> Steps.isFastener(step, true))
                .map(Steps::pieces)
                .forEach(held::addAll);
        return held.isEmpty()
                ? List.of()
                : IntStream.range(0, pattern.pieces().size())
                        .filter(piece -> !held.contains(piece))
                        .boxed()
                        .toList();
    }

    /** As it is draped: without its {@link #loose} pieces. */
    public static Pattern worn(Pattern pattern) {
        Pattern worn = pattern;
        for (int piece : Lists.reversed(loose(pattern))) {
            worn = without(worn, piece);
        }
        return worn;
    }

    public static Project worn(Project project) {
        Project worn = project;
        for (int layer = 0; layer < project.garments().size(); layer++) {
            Garment garment = project.garments().get(layer);
            worn = worn.withGarment(layer, garment.withPattern(worn(garment.pattern())));
        }
        return worn;
    }

    /** Removes a piece with its seams and its construction, and the lines that it was stitched to. */
    public static Pattern remove(Pattern pattern, int index) {
        return without(Plies.unpicked(pattern, index), index);
    }

    static Pattern without(Pattern pattern, int index) {
        return Carrying.renumbering(piece -> piece == index ? -1 : piece > index ? piece - 1 : piece)
                .onto(pattern, Lists.without(pattern.pieces(), index));
    }

    /** Keeps a piece in the file but out of the drape. */
    public static Pattern leaveOut(Pattern pattern, int index) {
        return without(pattern, index)
                .withLeftOut(Lists.plus(pattern.leftOut(), pattern.pieces().get(index)));
    }

    public static Pattern bringBack(Pattern pattern, int leftOut) {
        Piece piece = pattern.leftOut().get(leftOut);
        return pattern.withPieces(Lists.plus(pattern.pieces(), piece.withName(freeName(pattern, piece.name()))))
                .withLeftOut(Lists.without(pattern.leftOut(), leftOut));
    }

    /** A copy, with the piece's darts and whatever construction is on that piece alone. */
    public static Pattern duplicate(Pattern pattern, int index) {
        Pattern doubled = copy(pattern, index, " copy");
        int added = pattern.pieces().size();
        return with(doubled, added, Station.besides(pattern, doubled.pieces().get(added)));
    }

    /** A copy for the other side of the body. */
    public static Pattern mirror(Pattern pattern, int index) {
        int added = pattern.pieces().size();
        Piece own = Station.offCentre(pattern.pieces().get(index));
        Pattern paired = flip(copy(with(pattern, index, own), index, " mirrored"), added);
        return with(paired, added, paired.pieces().get(added).withPlacement(Placing.mirrored(own.placement())));
    }

    /** Turns a piece over, left to right, where it is, with the plies that lie on it alone. Seams keep their edges. */
    public static Pattern flip(Pattern pattern, int index) {
        Pattern flipped = pattern;
        for (int piece : Plies.stack(pattern, index)) {
            Piece old = pattern.pieces().get(piece);
            flipped = Carrying.UNCHANGED
                    .edgesOf(
                            piece,
                            part -> List.of(reflected(part, piece, old.edges().size())))
                    .reflecting(piece, Point::mirrored)
                    .onto(flipped, Lists.with(flipped.pieces(), piece, turnedOver(old)));
        }
        return flipped;
    }

    /** The same, with each piece staying where it is in the layout. */
    public static Garment flip(Garment garment, int index) {
        Garment flipped = garment.withPattern(flip(garment.pattern(), index));
        for (int turned : Plies.stack(garment.pattern(), index)) {
            Piece piece = garment.pattern().pieces().get(turned);
            double middle = Extent.of(piece.outline().points()).centre().x();
            flipped = flipped.withOffset(piece.name(), garment.offset(turned).plus(new Point(2 * middle, 0)));
        }
        return flipped;
    }

    /** Its mirror image in the y axis. */
    static Piece turnedOver(Piece piece) {
        int last = piece.edges().size() - 1;
        return rebuilt(piece, piece.outline().mapped(Point::mirrored).reversed().edges(), edge -> last - edge)
                .withHoles(piece.holes().stream()
                        .map(hole -> hole.mapped(Point::mirrored))
                        .toList())
                .withNotches(piece.notches().stream().map(Point::mirrored).toList())
                .withGrain(piece.grain().mirrored())
                .withFeatures(piece.features().mapped(Point::mirrored))
                .withPlacement(Placing.turnedOver(piece));
    }

    /** The same stretch on a mirror image, whose edges are counted the other way round. */
    static Part reflected(Part part, int image, int edgeCount) {
        return new Part(image, edgeCount - 1 - part.edge(), 1 - part.from(), 1 - part.to());
    }

    /** With other edges, each of which takes the label of the old edge that {@code origin} names. */
    static Piece rebuilt(Piece piece, List<Edge> edges, IntUnaryOperator origin) {
        Map<Integer, String> labels = new HashMap<>();
        for (int edge = 0; edge < edges.size(); edge++) {
            String label = piece.edgeLabels().get(origin.applyAsInt(edge));
            if (label != null) {
                labels.put(edge, label);
            }
        }
        return piece.withOutline(new Outline(edges)).withLabels(piece.label(), labels);
    }

    static String freeName(Pattern pattern, String wanted) {
        return freeName(pattern.pieces().stream().map(Piece::name).toList(), wanted);
    }

    static String freeName(List<String> taken, String wanted) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    private static Pattern copy(Pattern pattern, int index, String suffix) {
        Piece piece = pattern.pieces().get(index);
        return Carrying.only(index, pattern.pieces().size())
                .alsoOnto(
                        pattern,
                        Lists.plus(pattern.pieces(), piece.withName(freeName(pattern, piece.name() + suffix))));
    }
}
