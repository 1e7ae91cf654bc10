package org.toile.app.editor.edit;

import java.util.Optional;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;
import org.toile.patterns.Piece;

/** Holds edits to the pattern check, without letting unfinished work elsewhere stand in their way. */
public final class Soundness {
    private Soundness() {}

    /** The pattern's first fault. Having no pieces yet is none. */
    public static Optional<PatternException> fault(Pattern pattern) {
        return pattern.pieces().isEmpty() ? Optional.empty() : thrownBy(() -> PatternCheck.check(pattern));
    }

    /** Returns the edited pattern, or throws the check's reason if the edit has spoilt it or one of its pieces. */
    public static Pattern kept(Pattern before, Pattern after) {
        Optional<PatternException> fault = fault(after);
        if (fault.isEmpty()) {
            return after;
        }
        Optional<PatternException> earlier = fault(before);
        boolean onlyAdds = after.construction().size() > before.construction().size();
        // An addition mends nothing, so a fault that has taken the first one's place is its own.
        if (earlier.isEmpty()
                || (onlyAdds && !earlier.get().reason().equals(fault.get().reason()))) {
            throw fault.get();
        }
        for (int index = 0; index < after.pieces().size(); index++) {
            if (index >= before.pieces().size() || isSound(before.pieces().get(index))) {
                PatternCheck.check(after.pieces().get(index));
            }
        }
        return after;
    }

    private static boolean isSound(Piece piece) {
        return thrownBy(() -> PatternCheck.check(piece)).isEmpty();
    }

    private static Optional<PatternException> thrownBy(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (PatternException e) {
            return Optional.of(e);
        }
    }
}
