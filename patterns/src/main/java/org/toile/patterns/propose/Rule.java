package org.toile.patterns.propose;

/**
 * What a side of a piece usually measures, when the piece is upright and its outline is run counter-clockwise. A
 * side outside a range costs the square of its distance from it, in units in which 1 is suspicious.
 *
 * @param heading of its chord in degrees: 0 along a hem, 90 up the right side, 180 along the top
 * @param length m
 * @param bulge see {@link Stretch#bulge}
 */
record Rule(Side side, Range heading, Range length, Range bulge) {
    record Range(double low, double high) {
        double excess(double value) {
            return Math.max(0, Math.max(low - value, value - high));
        }
    }

    static Rule of(
            Side side,
            double fromHeading,
            double toHeading,
            double shortest,
            double longest,
            double hollow,
            double full) {
        return new Rule(side, new Range(fromHeading, toHeading), new Range(shortest, longest), new Range(hollow, full));
    }

    /** The same side on the other half of a whole piece. */
    Rule mirrored() {
        return new Rule(side, new Range(360 - heading.high(), 360 - heading.low()), length, bulge);
    }

    /** The side together with its mirror image, as it runs across the middle of a whole piece. */
    Rule across() {
        double level = side == Side.HEM ? 0 : 180;
        // A half that climbs to its outer end makes a hem that sags, or a top that dips.
        double low = Math.tan(Math.toRadians(Math.max(-70, Math.min(70, heading.low() - level)))) / 3;
        double high = Math.tan(Math.toRadians(Math.max(-70, Math.min(70, heading.high() - level)))) / 3;
        return new Rule(
                side,
                new Range(level - 8, level + 8),
                new Range(2 * length.low(), 2 * length.high()),
                side == Side.HEM ? new Range(low, high) : new Range(-high, -low));
    }

    /** @param turn degrees by which the piece is turned to stand it up */
    double cost(Stretch stretch, double turn) {
        double middle = (heading.low() + heading.high()) / 2;
        double direction = middle + Math.IEEEremainder(stretch.heading() + turn - middle, 360);
        double limit = stretch.length() < length.low() ? length.low() : length.high();
        double corner = side == Side.VENT ? -stretch.startTurn() : stretch.startTurn();
        return square(heading.excess(direction) / 10)
                + square(length.excess(stretch.length()) / (0.2 * Math.min(limit, stretch.length() + 1e-6)))
                + square(bulge.excess(stretch.bulge()) / 0.025)
                + square(Math.max(0, 30 - corner) / 25)
                + stretch.outward() * (side == Side.VENT ? 0.1 : side == Side.HEM ? 0.5 : 1)
                + stretch.inward() * (side == Side.NECK || side == Side.ARMHOLE ? 0.02 : 0.3)
                + (side == Side.HEM ? 0.1 * stretch.darts() : 0);
    }

    private static double square(double value) {
        return value * value;
    }
}
