package org.toile.patterns;

import org.joml.Vector3d;

/** Where a piece starts before it is sewn. A hint: dressing corrects it for the body at hand. */
public sealed interface Placement {
    /**
     * Flat in space, by a body about 1.72 m tall that stands on y = 0 and faces +Z. A point of the piece goes to
     * Rz Ry Rx (x, y, 0) + translation; metres and radians.
     */
    record InSpace(double x, double y, double z, double aboutX, double aboutY, double aboutZ) implements Placement {
        public Vector3d locate(Point point) {
            return new Vector3d(point.x(), point.y(), 0)
                    .rotateX(aboutX)
                    .rotateY(aboutY)
                    .rotateZ(aboutZ)
                    .add(x, y, z);
        }
    }

    /**
     * Wrapped round a body part, right side out, with the piece's +y towards the part's upper end.
     *
     * @param anchor the point of the piece that is placed
     * @param down metres from the part's origin to the anchor
     * @param around radians round the part: 0 is the front, and a quarter turn is the wearer's left (+X), which is
     *     the outside of the left arm and the inside of the right
     * @param turn radians by which the piece is first turned counter-clockwise about the anchor
     */
    record OnBody(BodyPart part, Point anchor, double down, double around, double turn) implements Placement {}
}
