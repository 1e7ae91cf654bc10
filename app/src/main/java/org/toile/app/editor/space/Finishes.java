package org.toile.app.editor.space;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.app.drape.DrapedMesh;
import org.toile.app.look.Look;
import org.toile.app.trim.Finish;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternCheck;
import org.toile.patterns.PatternException;

/** Keeps the finish of the cloth on show, so that turning the view does not work it out again. */
final class Finishes {
    private record Source(List<Pattern> garments, DrapedMesh cloth, List<Look> looks, boolean still) {}

    private List<Pattern> given = List.of();
    private List<Pattern> sound = List.of();
    private @Nullable Source source;
    private Finish finish = Finish.NONE;

    Finish of(Subject subject, DrapedMesh cloth) {
        if (!subject.garments().equals(given)) {
            given = subject.garments();
            sound = given.stream().map(Finishes::sound).toList();
        }
        Source wanted = new Source(sound, cloth, subject.looks(), subject.still());
        if (!wanted.equals(source)) {
            source = wanted;
            finish = subject.still()
                    ? Finish.of(sound, cloth, subject.looks())
                    : Finish.rough(sound, cloth, subject.looks());
        }
        return finish;
    }

    /** Unfinished work shows no trims; draping it says what is wrong. */
    private static Pattern sound(Pattern garment) {
        try {
            return Finish.isPlain(garment) ? garment : PatternCheck.check(garment);
        } catch (PatternException unfinished) {
            return Pattern.of(garment.name(), List.of(), List.of());
        }
    }
}
