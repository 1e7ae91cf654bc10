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
    static final List<Manner> IN_TURN = List.of(
            new Manner(1, 1, 1, false),
            new Manner(1.6, 1.5, 2, true),
            new Manner(2.2, 0.7, 4, false),
            new Manner(2.5, 3, 1, true));

    int steps(int usual) {
        return (int) Math.round(pace * usual);
    }
}
