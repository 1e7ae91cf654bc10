package org.toile.avatars;

/**
 * Levels on the body as y coordinates, and its girths as a tape would take them; all in metres.
 *
 * @param neckBase where the shoulder line meets the side of the neck
 * @param crown the top of the head; on a body without one, where it would be
 */
public record Landmarks(
        double floor,
        double crotch,
        double hips,
        double waist,
        double bust,
        double armpit,
        double neckBase,
        double crown,
        double bustGirth,
        double waistGirth,
        double hipGirth) {
    public double height() {
        return crown - floor;
    }
}
