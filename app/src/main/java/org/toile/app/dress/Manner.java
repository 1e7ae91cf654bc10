package org.toile.app.dress;

import java.util.List;

/**
 * One way of getting a garment on. When one leaves it tangled or half on, the next is tried.
 *
 * @param pace how many times the usual number of steps to take
 * @param pressure scales the air pressure that holds the garment open
 * @param give how many times more readily than usual the garment stretches
 * @param careful whether cloth meets cloth from the moment that it is sewn: it may snag, but cannot tangle anew
 */
record Manner(double pace, double pressure, double give, boolean careful) {
    private static final Manner BRISK = new Manner(1, 1, 1, false);
    private static final Manner CAREFUL = new Manner(1.6, 1.5, 2, true);
    private static final Manner STRETCHY = new Manner(2.2, 0.7, 4, false);
    private static final Manner BILLOWING = new Manner(2.5, 3, 1, true);

    /** A longer hem falls in folds so close that they would pass through each other, m. */
    private static final double FULL_HEM = 6;

    /** The manners to try on a garment whose longest opening is so long, m. */
    static List<Manner> inTurn(double longestOpening) {
        return longestOpening > FULL_HEM
                ? List.of(CAREFUL, BILLOWING, BRISK)
                : List.of(BRISK, CAREFUL, STRETCHY, BILLOWING);
    }

    int steps(int usual) {
        return (int) Math.round(pace * usual);
    }
}
