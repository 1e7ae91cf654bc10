package org.toile.app.dress.hands;

import java.util.List;
import org.toile.sim.Tie;

/** Anything that holds or pulls the cloth from outside: a dresser's hand, a belt, a user's pin. */
@FunctionalInterface
public interface Hand {
    Hand NONE = grip -> {};

    /** Takes hold for the coming step. */
    void hold(Grip grip);

    /** A hand that holds the same way at every step. */
    static Hand steady(List<Tie> ties) {
        return grip -> grip.ties().addAll(ties);
    }
}
