package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.toile.patterns.Pattern;
import org.toile.patterns.Piece;

/**
 * The pieces of a DXF, SVG or PDF file in one size, as the file has them: neither paired nor sewn.
 *
 * @param name the style's name
 * @param sizes every size that the file offers; empty if it names none
 * @param size the size that was read; empty if the file names none
 * @param warnings what was guessed or looks wrong, in sentences for the user
 */
public record Drawing(String name, List<String> sizes, String size, List<DrawnPiece> pieces, List<String> warnings) {
    /** Starts a warning that the pieces themselves may be wrong. No garment made from them is clean until it is vouched for. */
    public static final String DOUBT = "It may be misread. ";

    public List<String> doubts() {
        return warnings.stream()
                .filter(warning -> warning.startsWith(DOUBT))
                .map(warning -> warning.substring(DOUBT.length()))
                .toList();
    }

    /** The pieces with no seams or places, under names made unique. */
    public Pattern unsewn() {
        Set<String> names = new HashSet<>();
        List<Piece> cut = new ArrayList<>();
        List<String> notes = new ArrayList<>(warnings);
        for (DrawnPiece piece : pieces) {
            String unique = piece.name();
            for (int copy = 2; !names.add(unique); copy++) {
                unique = piece.name() + " " + copy;
            }
            cut.add(Cutter.cut(piece, notes).withName(unique));
        }
        return Pattern.of(name, cut, List.of()).withSizes(size, sizes).withNotes(notes);
    }
}
