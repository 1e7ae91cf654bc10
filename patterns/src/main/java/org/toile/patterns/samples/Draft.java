package org.toile.patterns.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Fabric;
import org.toile.patterns.Fabrics;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.patterns.Seam;

/** A garment being put together from shapes. A side of a seam is written "piece.edge piece.edge ...". */
final class Draft {
    private final String name;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Seam> seams = new ArrayList<>();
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

    private List<Seam.Part> side(String edges, boolean forward) {
        List<Seam.Part> parts = new ArrayList<>();
        for (String edge : edges.split(" ", -1)) {
            Seam.Part part = find(edge);
            parts.add(forward ? part : part.reversed());
        }
        return parts;
    }

    private Seam.Part find(String edge) {
        for (int p = 0; p < pieces.size(); p++) {
            for (Map.Entry<Integer, String> label : pieces.get(p).edgeLabels().entrySet()) {
                if (edge.equals(pieces.get(p).name() + "." + label.getValue())) {
                    return Seam.Part.forward(p, label.getKey());
                }
            }
        }
        throw new IllegalArgumentException("the draft of " + name + " has no edge " + edge);
    }

    Pattern finish() {
        return Pattern.of(name, pieces, seams);
    }
}
