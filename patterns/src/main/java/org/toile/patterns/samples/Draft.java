package org.toile.patterns.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Construction;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Features;
import org.toile.patterns.Features.Line;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;
import org.toile.patterns.Track;

/** A garment being put together from shapes. A side of a seam is written "piece.edge piece.edge ...". */
final class Draft {
    private final String name;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Seam> seams = new ArrayList<>();
    private final List<Construction> construction = new ArrayList<>();
    private Fabric fabric;

    Draft(String name, String fabric) {
        this.name = name;
        this.fabric = Fabrics.named(fabric);
    }

    /** Puts a shape's origin so many centimetres down a body part and so many degrees round it. */
    static Placement.OnBody on(BodyPart part, double down, double around) {
        return new Placement.OnBody(part, Shape.point(0, 0), Shape.metres(down), Math.toRadians(around), 0);
    }

    /** For the pieces that follow. */
    Draft fabric(String name) {
        fabric = Fabrics.named(name);
        return this;
    }

    Draft cut(String piece, Shape shape, Placement place) {
        pieces.add(shape.piece(piece).withFabric(fabric).withPlacement(place));
        return this;
    }

    /** A waistband's cloth: folded double, interfaced, and cut with the warp along x so that it holds its length. */
    Draft cutStiffened(String piece, Shape shape, Placement place) {
        Fabric stiffened = new Fabric(
                fabric.name() + ", interfaced",
                2.5 * fabric.weight(),
                fabric.thickness(),
                4 * fabric.warp(),
                4 * fabric.weft(),
                8 * fabric.bias(),
                8 * fabric.warpBending(),
                8 * fabric.weftBending(),
                fabric.friction());
        pieces.add(shape.piece(piece)
                .withFabric(stiffened)
                .withGrain(new Point(1, 0))
                .withPlacement(place));
        return this;
    }

    /** PIECE-left as given, and its mirror image PIECE-right. */
    Draft cutPair(String piece, Shape left, Placement.OnBody place) {
        BodyPart part = switch (place.part()) {
            case LEFT_ARM -> BodyPart.RIGHT_ARM;
            case LEFT_LEG -> BodyPart.RIGHT_LEG;
            default -> place.part();
        };
        Placement opposite = new Placement.OnBody(part, place.anchor().mirrored(), place.down(), 0 - place.around(), 0);
        return cut(piece + "-left", left, place).cut(piece + "-right", left.mirrored(), opposite);
    }

    /** Both sides are listed in the order in which they meet: a runs counter-clockwise and b clockwise. */
    Draft sew(String a, String b) {
        seams.add(new Seam(side(a, true), side(b, false), false));
        return this;
    }

    /** Sews the wearer's left as {@link #sew} does, with "left" for each *, and then its mirror image. */
    Draft sewPair(String a, String b) {
        return sew(a.replace("*", "left"), b.replace("*", "left"))
                .sew(b.replace("*", "right"), a.replace("*", "right"));
    }

    /** The same, for a side that starts part of the way along an edge. */
    Draft sew(List<Track> a, String b) {
        seams.add(new Seam(a.stream().map(Track::part).toList(), side(b, false), false));
        return this;
    }

    /** Gives a piece its features, or both pieces of a pair if the name has a *. */
    Draft with(String piece, Features features) {
        for (String side : List.of("left", "right")) {
            int index = index(piece.replace("*", side));
            pieces.set(index, pieces.get(index).withFeatures(features));
        }
        return this;
    }

    Draft mark(String piece, Line line) {
        Features features = piece(piece).features();
        return with(
                piece,
                features.withLines(Stream.concat(features.lines().stream(), Stream.of(line))
                        .toList()));
    }

    /** On PIECE-left as given, and mirrored on PIECE-right. */
    Draft markPair(String piece, Line left) {
        Line right = new Line(left.name(), left.curve().mapped(Point::mirrored), left.kind(), left.width());
        return mark(piece + "-left", left).mark(piece + "-right", right);
    }

    void add(Construction step) {
        construction.add(step);
    }

    int index(String piece) {
        return pieces.stream().map(Piece::name).toList().indexOf(piece);
    }

    Piece piece(String piece) {
        return pieces.get(index(piece));
    }

    /** Edges or lines, written as for a seam. */
    List<Track> tracks(String names) {
        return Stream.of(names.split(" ", -1)).map(this::find).toList();
    }

    private List<Seam.Part> side(String edges, boolean forward) {
        return tracks(edges).stream()
                .map(track -> forward ? track.part() : track.part().reversed())
                .toList();
    }

    private Track find(String path) {
        String owner = path.substring(0, path.indexOf('.')), own = path.substring(owner.length() + 1);
        for (Map.Entry<Integer, String> label : piece(owner).edgeLabels().entrySet()) {
            if (own.equals(label.getValue())) {
                return Track.onEdge(index(owner), label.getKey());
            }
        }
        if (piece(owner).features().line(own).isEmpty()) {
            throw new IllegalArgumentException("the draft of " + name + " has no edge or line " + path);
        }
        return Track.onLine(index(owner), own);
    }

    Pattern finish() {
        return Pattern.of(name, pieces, seams).withConstruction(construction);
    }
}
