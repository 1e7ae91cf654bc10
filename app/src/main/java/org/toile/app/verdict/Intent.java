package org.toile.app.verdict;

import java.util.List;
import org.joml.Vector3d;
import org.toile.patterns.BodyPart;
import org.toile.patterns.Piece;
import org.toile.patterns.Placement;
import org.toile.patterns.Point;
import org.toile.sim.geometry.Vertices;

/**
 * Where a piece's placement means it to be, on a figure 1.72 m tall that stands on y = 0. Directions and what lies
 * above or beside what can be trusted; heights may be far off.
 *
 * @param top the height of its highest point
 */
record Intent(Piece piece, double top) {
    /** That figure's heights and half widths, m. */
    static final double WAIST = 1.08;

    static final double BUST = 1.24;
    static final double NECK = 1.46;
    static final double SHOULDER_REACH = 0.18;
    private static final double HIP_REACH = 0.11;
    private static final double TRUNK_RADIUS = 0.17;
    private static final double LIMB_RADIUS = 0.07;

    /** Its arms are held this far from hanging straight down. */
    private static final double ARM_ANGLE = Math.toRadians(50);

    private static final double NUDGE = 1e-3;

    static Intent of(Piece piece) {
        return new Intent(
                piece,
                piece.outline().points().stream()
                        .mapToDouble(point -> at(piece, point).y)
                        .max()
                        .orElseThrow());
    }

    Vector3d at(Point point) {
        return at(piece, point);
    }

    private static Vector3d at(Piece piece, Point point) {
        if (piece.placement() instanceof Placement.InSpace place) {
            return place.locate(point);
        }
        Placement.OnBody place = (Placement.OnBody) piece.placement();
        Vector3d flat = fromAnchor(place, point);
        boolean wide = place.part() == BodyPart.TORSO || place.part() == BodyPart.HIPS;
        // A piece that is wider than its part of the figure still goes round no more than once.
        double radius = Math.max(wide ? TRUNK_RADIUS : LIMB_RADIUS, Math.abs(flat.x) / (wide ? 1.6 : 3));
        Vector3d round = new Vector3d(0, flat.y - place.down(), radius).rotateY(place.around() + flat.x / radius);
        return switch (place.part()) {
            case TORSO, NECK -> round.add(0, NECK, 0);
            case HIPS -> round.add(0, WAIST, 0);
            case LEFT_LEG -> round.add(HIP_REACH, WAIST, 0);
            case RIGHT_LEG -> round.add(-HIP_REACH, WAIST, 0);
            case LEFT_ARM -> round.rotateZ(ARM_ANGLE).add(SHOULDER_REACH, NECK - LIMB_RADIUS, 0);
            case RIGHT_ARM -> round.rotateZ(-ARM_ANGLE).add(-SHOULDER_REACH, NECK - LIMB_RADIUS, 0);
        };
    }

    /** The unit direction that the right side of the cloth is to face. */
    Vector3d facing(Point point) {
        Vector3d origin = at(point);
        Vector3d alongX = at(new Point(point.x() + NUDGE, point.y())).sub(origin);
        return Vertices.unit(
                alongX.cross(at(new Point(point.x(), point.y() + NUDGE)).sub(origin)));
    }

    /** How far round the body cloth is from its anchor depends on the body, so only near there is its facing known. */
    boolean knowsFacing(Point point) {
        return !(piece.placement() instanceof Placement.OnBody place)
                || Math.abs(fromAnchor(place, point).x) < TRUNK_RADIUS;
    }

    private static Vector3d fromAnchor(Placement.OnBody place, Point point) {
        return new Vector3d(
                        point.x() - place.anchor().x(),
                        point.y() - place.anchor().y(),
                        0)
                .rotateZ(place.turn());
    }

    boolean isOn(BodyPart... parts) {
        return piece.placement() instanceof Placement.OnBody place
                && List.of(parts).contains(place.part());
    }
}
