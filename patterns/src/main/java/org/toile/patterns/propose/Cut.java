package org.toile.patterns.propose;

import java.util.Set;
import org.toile.patterns.Piece;

/**
 * A piece with what its file says of it.
 *
 * @param quantity how many to cut; 0 if that is not known
 * @param hints what its name and label suggest
 */
record Cut(Piece piece, int quantity, Set<Hint> hints) {
    String name() {
        return piece.name();
    }

    boolean says(Hint hint) {
        return hints.contains(hint);
    }

    /** -1 if the words favour {@code one}, 1 if they favour {@code other}, and 0 if they say neither or both. */
    int between(Hint one, Hint other) {
        return Boolean.compare(says(other), says(one));
    }
}
