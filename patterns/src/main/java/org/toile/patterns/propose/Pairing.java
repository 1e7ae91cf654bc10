package org.toile.patterns.propose;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** A front and a back that belong together. */
record Pairing(Unit front, Unit back, double cost) {
    private static final double WORST_MISMATCH = 2;

    /**
     * The pair with the most typical shapes and the best matching seams.
     *
     * @param mismatch of the seams between two units
     * @param frontness a length that is greater on a front; it decides if the names do not
     */
    static Optional<Pairing> best(
            List<Unit> units, ToDoubleBiFunction<Unit, Unit> mismatch, ToDoubleFunction<Unit> frontness) {
        Pairing best = null;
        for (Unit front : units) {
            for (Unit back : units) {
                int frontWords = front.cut().between(Hint.FRONT, Hint.BACK);
                int backWords = back.cut().between(Hint.BACK, Hint.FRONT);
                if (front.cut().name().equals(back.cut().name()) || (frontWords != 0 && frontWords == -backWords)) {
                    continue;
                }
                double seams = mismatch.applyAsDouble(front, back);
                double shape = Math.tanh((frontness.applyAsDouble(back) - frontness.applyAsDouble(front)) / 0.02);
                double cost = front.cost() + back.cost() + seams + frontWords + backWords + 0.4 * shape;
                if (seams <= WORST_MISMATCH && (best == null || cost < best.cost() - 0.02)) {
                    best = new Pairing(front, back, cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Says so if no name told the front from the back. */
    void noteGuess(Sewing sewing, String evidence) {
        if (front.cut().between(Hint.FRONT, Hint.BACK) == 0 && back.cut().between(Hint.FRONT, Hint.BACK) == 0) {
            sewing.note("\"" + front.cut().name() + "\" was taken for the front and \""
                    + back.cut().name() + "\" for the back, by " + evidence + ".");
        }
    }
}
