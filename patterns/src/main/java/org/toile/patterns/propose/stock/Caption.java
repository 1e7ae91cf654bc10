package org.toile.patterns.propose.stock;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.Features.Role;

/**
 * What a piece is said to be.
 *
 * @param kind null if nothing says
 * @param number that of a numbered panel, or -1
 */
public record Caption(@Nullable Word kind, Set<Word> words, int number) {
    private static final java.util.regex.Pattern NUMBERED =
            java.util.regex.Pattern.compile("(?i)(?:panel|gore|bahn|panneau)\\D?(\\d)[a-z]?$");

    private static final Set<Word> MATERIALS = EnumSet.of(Word.INTERFACING, Word.LINING);

    /** The label adds to the name, but does not contradict it. */
    static Caption of(String name, String label) {
        Set<Word> words = Word.in(name), more = Word.in(label);
        // Cloth that is cut from the main fabric too is only backed by the other.
        if (more.contains(Word.MAIN) || more.contains(Word.RIB)) {
            more.removeAll(MATERIALS);
        }
        if (words.contains(Word.FRONT) || words.contains(Word.BACK)) {
            more.removeAll(EnumSet.of(Word.FRONT, Word.BACK));
        }
        if (words.stream().anyMatch(Word::namesPiece)) {
            more.removeIf(word -> word.compareTo(Word.STAND) > 0);
        }
        words.addAll(more);
        Matcher numbered = NUMBERED.matcher(name);
        return new Caption(
                words.stream().filter(Word::namesPiece).findFirst().orElse(null),
                words,
                numbered.find() ? Integer.parseInt(numbered.group(1)) : -1);
    }

    /** The same, for a piece that is to be worn whatever its material. */
    Caption worn() {
        return new Caption(
                words.stream()
                        .filter(word -> word.compareTo(Word.NOTION) > 0)
                        .findFirst()
                        .orElse(null),
                words,
                number);
    }

    public boolean says(Word word) {
        return words.contains(word);
    }

    /** 1 if it says the first and not the second, -1 the other way round, and else 0. */
    public int between(Word first, Word second) {
        return Boolean.compare(says(first), says(second));
    }

    /** Whether it says anything of what the piece is or where it goes. */
    public boolean isBlank() {
        return kind == null && between(Word.FRONT, Word.BACK) == 0;
    }

    /** Whether the garment is right without it. */
    public boolean isHidden() {
        return kind != null && kind.compareTo(Word.NOTION) <= 0;
    }

    /** Whether it is sewn onto the face of another piece. */
    public boolean isPatch() {
        return kind == Word.POCKET || kind == Word.PLACKET;
    }

    public Role role() {
        return kind == Word.INTERFACING
                ? Role.INTERFACING
                : kind == Word.LINING
                        ? Role.LINING
                        : kind == Word.FACING ? Role.FACING : says(Word.RIB) ? Role.RIBBING : Role.SHELL;
    }
}
