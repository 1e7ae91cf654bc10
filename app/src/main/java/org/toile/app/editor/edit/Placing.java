package org.toile.app.editor.edit;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.toile.app.project.Extent;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;

/** Changes where a piece starts before it is sewn. */
public final class Placing {
    /** At which pieces wait round the trunk, m. */
    static final double TRUNK_RADIUS = 0.2;

    private Placing() {}

    /** Hangs a piece from the top of a body part; a collar stands on it. {@code around} is in radians. */
    public static Piece sendTo(Piece piece, BodyPart part, double around) {
        Extent box = Extent.of(piece.outline().points());
        Point anchor = new Point(
                box.centre().x(),
                part == BodyPart.NECK ? box.low().y() : box.high().y());
        return piece.withPlacement(new Placement.OnBody(part, anchor, 0, around, 0));
    }

    /** The angle at which a piece usually starts on a part: sleeves on the outside, the rest in front. */
    public static double usualSide(BodyPart part) {
        return part == BodyPart.LEFT_ARM ? Math.PI / 2 : part == BodyPart.RIGHT_ARM ? -Math.PI / 2 : 0;
    }

    /**
     * Moves a piece as the pointer drags it.
     *
     * @param shift in space, m
     * @param sideways the part of it that is towards the piece's own right, m
     */
    public static Piece moved(Piece piece, Vector3dc shift, double sideways) {
        if (piece.placement() instanceof Placement.OnBody on) {
            double radius = on.part() == BodyPart.TORSO || on.part() == BodyPart.HIPS ? TRUNK_RADIUS : TRUNK_RADIUS / 2;
            return piece.withPlacement(new Placement.OnBody(
                    on.part(), on.anchor(), on.down() - shift.y(), on.around() + sideways / radius, on.turn()));
        }
        Placement.InSpace at = (Placement.InSpace) piece.placement();
        return piece.withPlacement(new Placement.InSpace(
                at.x() + shift.x(), at.y() + shift.y(), at.z() + shift.z(), at.aboutX(), at.aboutY(), at.aboutZ()));
    }

    /** Turns a piece counter-clockwise about its middle, as seen from its right side. */
    public static Piece turned(Piece piece, double radians) {
        Point centre = Extent.of(piece.outline().points()).centre();
        if (piece.placement() instanceof Placement.OnBody on) {
            Point anchor = centre.plus(on.anchor().minus(centre).turned(-radians));
            return piece.withPlacement(
                    new Placement.OnBody(on.part(), anchor, on.down(), on.around(), on.turn() + radians));
        }
        Placement.InSpace at = (Placement.InSpace) piece.placement();
        Matrix3d m =
                new Matrix3d().rotateZYX(at.aboutZ(), at.aboutY(), at.aboutX()).rotateZ(radians);
        double aboutZ = Math.atan2(m.m01(), m.m00());
        // What is left once the turn about Z is taken off; this holds even when the piece faces along X.
        m.rotateLocalZ(-aboutZ);
        Placement.InSpace spun =
                new Placement.InSpace(0, 0, 0, Math.atan2(-m.m21(), m.m11()), Math.atan2(-m.m02(), m.m00()), aboutZ);
        return piece.withPlacement(through(spun, centre, at.locate(centre)));
    }

    /** Where the piece's mirror image goes to cover the same place. */
    static Placement turnedOver(Piece piece) {
        Point centre = Extent.of(piece.outline().points()).centre();
        if (piece.placement() instanceof Placement.OnBody on) {
            Point anchor = centre.mirrored().plus(on.anchor().minus(centre));
            return new Placement.OnBody(on.part(), anchor, on.down(), on.around(), on.turn());
        }
        Placement.InSpace at = (Placement.InSpace) piece.placement();
        return through(at, centre.mirrored(), at.locate(centre));
    }

    /** Where the piece's mirror image goes on the other side of the body. */
    static Placement mirrored(Placement placement) {
        if (placement instanceof Placement.OnBody on) {
            return new Placement.OnBody(
                    opposite(on.part()), on.anchor().mirrored(), on.down(), -on.around(), -on.turn());
        }
        Placement.InSpace at = (Placement.InSpace) placement;
        return new Placement.InSpace(-at.x(), at.y(), at.z(), at.aboutX(), -at.aboutY(), -at.aboutZ());
    }

    static BodyPart opposite(BodyPart part) {
        return switch (part) {
            case LEFT_ARM -> BodyPart.RIGHT_ARM;
            case RIGHT_ARM -> BodyPart.LEFT_ARM;
            case LEFT_LEG -> BodyPart.RIGHT_LEG;
            case RIGHT_LEG -> BodyPart.LEFT_LEG;
            case TORSO, HIPS, NECK -> part;
        };
    }

    /** The direction in a piece that points up its part of the body. */
    public static Point up(Piece piece) {
        return new Point(0, 1).turned(piece.placement() instanceof Placement.OnBody on ? -on.turn() : 0);
    }

    /** With the line through two of its points on the middle of the front or the back, if it lies on the trunk. */
    static Piece centred(Piece piece, Point start, Point end) {
        Point along = end.minus(start).unit();
        if (piece.placement() instanceof Placement.InSpace at) {
            Point middle = start.towards(end, 0.5);
            Vector3d place = at.locate(middle);
            return Math.abs(place.x) < TRUNK_RADIUS
                    ? piece.withPlacement(through(at, middle, place.mul(0, 1, 1)))
                    : piece;
        }
        Placement.OnBody on = (Placement.OnBody) piece.placement();
        Point anchor = start.plus(along.times(along.dot(on.anchor().minus(start))));
        if (Math.abs(along.dot(up(piece))) < Math.sqrt(0.5)) {
            return piece;
        }
        double around = opposite(on.part()) == on.part() ? Math.PI * Math.rint(on.around() / Math.PI) : on.around();
        double rise = anchor.minus(on.anchor()).dot(up(piece));
        return piece.withPlacement(new Placement.OnBody(on.part(), anchor, on.down() - rise, around, on.turn()));
    }

    /** Shifted so that a point of the piece lies at a place in space. */
    private static Placement through(Placement.InSpace at, Point point, Vector3d place) {
        Vector3d shift = place.sub(at.locate(point));
        return new Placement.InSpace(
                at.x() + shift.x, at.y() + shift.y, at.z() + shift.z, at.aboutX(), at.aboutY(), at.aboutZ());
    }
}
