package org.toile.app.editor.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.toile.app.project.Extent;
import org.toile.app.project.Garment;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Edge;
import org.toile.patterns.Outline;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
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
        piece = Placing.sendTo(piece, BodyPart.TORSO, 0);
        return garment.withPattern(pattern.withPieces(Lists.plus(pattern.pieces(), piece)))
                .withOffset(piece.name(), centre);
    }

    public static Garment rename(Garment garment, int index, String name) {
        if (name.isBlank()
                || garment.pattern().pieces().stream()
                        .anyMatch(piece -> piece.name().equals(name))) {
            throw new PatternException("each piece needs a name of its own");
        }
        return change(garment, index, piece -> piece.withName(name)).withOffset(name, garment.offset(index));
    }

    /** Removes a piece and its seams. */
    public static Pattern remove(Pattern pattern, int index) {
        List<Seam> seams = Seams.carried(
                pattern.seams(),
                part -> part.piece() == index
                        ? List.of()
                        : List.of(new Part(
                                part.piece() > index ? part.piece() - 1 : part.piece(),
                                part.edge(),
                                part.from(),
                                part.to())));
        return pattern.withPieces(Lists.without(pattern.pieces(), index)).withSeams(seams);
    }

    /** Keeps a piece in the file but out of the drape. */
    public static Pattern leaveOut(Pattern pattern, int index) {
        return remove(pattern, index)
                .withLeftOut(Lists.plus(pattern.leftOut(), pattern.pieces().get(index)));
    }

    public static Pattern bringBack(Pattern pattern, int leftOut) {
        Piece piece = pattern.leftOut().get(leftOut);
        return pattern.withPieces(Lists.plus(pattern.pieces(), piece.withName(freeName(pattern, piece.name()))))
                .withLeftOut(Lists.without(pattern.leftOut(), leftOut));
    }

    /** A copy, with the piece's darts. */
    public static Pattern duplicate(Pattern pattern, int index) {
        return copy(pattern, index, " copy");
    }

    /** A copy for the other side of the body. */
    public static Pattern mirror(Pattern pattern, int index) {
        int added = pattern.pieces().size();
        Pattern paired = flip(copy(pattern, index, " mirrored"), added);
        Piece twin = paired.pieces().get(added);
        return with(
                paired,
                added,
                twin.withPlacement(Placing.mirrored(pattern.pieces().get(index).placement())));
    }

    /** Turns a piece over, left to right, where it is. Its seams keep their edges. */
    public static Pattern flip(Pattern pattern, int index) {
        Piece piece = pattern.pieces().get(index);
        int last = piece.edges().size() - 1;
        Piece over = rebuilt(
                        piece,
                        piece.outline().mapped(Point::mirrored).reversed().edges(),
                        edge -> last - edge)
                .withHoles(piece.holes().stream()
                        .map(hole -> hole.mapped(Point::mirrored))
                        .toList())
                .withNotches(piece.notches().stream().map(Point::mirrored).toList())
                .withGrain(piece.grain().mirrored())
                .withPlacement(Placing.turnedOver(piece));
        return with(pattern, index, over)
                .withSeams(Seams.carried(
                        pattern.seams(),
                        part -> List.of(
                                part.piece() == index
                                        ? new Part(index, last - part.edge(), 1 - part.from(), 1 - part.to())
                                        : part)));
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
        Set<String> taken = pattern.pieces().stream().map(Piece::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    private static Pattern copy(Pattern pattern, int index, String suffix) {
        Piece piece = pattern.pieces().get(index);
        int added = pattern.pieces().size();
        List<Seam> seams = new ArrayList<>(pattern.seams());
        seams.addAll(Seams.carried(
                pattern.seams(),
                part -> part.piece() == index
                        ? List.of(new Part(added, part.edge(), part.from(), part.to()))
                        : List.of()));
        return pattern.withPieces(
                        Lists.plus(pattern.pieces(), piece.withName(freeName(pattern, piece.name() + suffix))))
                .withSeams(seams);
    }
}
