package org.toile.patterns.propose.stock;

import org.toile.patterns.Piece;
import org.toile.patterns.drawing.Markings;

/**
 * One piece of the file.
 *
 * @param quantity how many to cut; 0 if the file does not say
 * @param label the rest of its text
 */
public record Loose(Piece piece, int quantity, boolean hasGrain, String label, Markings markings) {
    /** The widest that a binding is, and a straight tie, m. */
    private static final double BINDING = 0.025, TIE = 0.06;

    /** Whether it could be a mere binding or a tie. */
    public boolean isStrip() {
        return 2 * piece.area() / piece.perimeter()
                < (quantity != 1 && new Contour(piece).isRectangle() ? TIE : BINDING);
    }

    public String name() {
        return piece.name();
    }
}
