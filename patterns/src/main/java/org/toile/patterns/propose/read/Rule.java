package org.toile.patterns.propose.read;

/**
 * What one side of a panel is usually like. Costs here and in the search are like minus the logarithm of a likelihood:
 * 1 is somewhat odd, and 5 is rare.
 *
 * @param direction of its chord, in degrees from +x, going counter-clockwise round the upright piece
 * @param sway the degrees by which that may vary at no cost
 * @param shortest cm
 * @param hollow the least bulge: how far it bows outward, over its chord
 * @param kinks the cost of a right angle in the middle of it
 */
record Rule(
        Side side,
        double direction,
        double sway,
        double shortest,
        double longest,
        double hollow,
        double full,
        double kinks) {

    /** Of a stretch with this direction in degrees, length in metres, bulge, and so many right angles. */
    double cost(double heading, double length, double bulge, double outward, double inward) {
        double astray = Math.max(0, Math.abs(Math.IEEEremainder(heading - direction, 360)) - sway) / 11;
        double ratio = Math.max(shortest / (100 * length), 100 * length / longest);
        double bowed = Math.max(0, Math.max(hollow - bulge, bulge - full)) / 0.05;
        return tapering(astray)
                + tapering(Math.max(0, ratio - 1) / 0.2)
                + tapering(bowed)
                + (kinks < 1 ? 1.6 : 2 * kinks) * outward
                + kinks * inward;
    }

    /** A square at first, and then a straight line, since real patterns stray far more often than a bell curve says. */
    private static double tapering(double deviations) {
        return deviations < 1 ? deviations * deviations / 2 : deviations - 0.5;
    }

    Rule facing(double direction, double sway) {
        return new Rule(side, direction, sway, shortest, longest, hollow, full, kinks);
    }

    Rule from(double shortest, double longest) {
        return new Rule(side, direction, sway, shortest, longest, hollow, full, kinks);
    }

    Rule bowed(double hollow, double full) {
        return new Rule(side, direction, sway, shortest, longest, hollow, full, kinks);
    }

    Rule kinked(double kinks) {
        return new Rule(side, direction, sway, shortest, longest, hollow, full, kinks);
    }
}
