package org.toile.patterns.drawing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;

/** A reader's pieces in one size, not yet unfolded. */
public record Traced(List<String> sizes, String size, List<Tracing> pieces) {
    public static final int MAX_PIECES = 1000;

    /** The size asked for, in the file's spelling; or {@code base} if none is. */
    public static String choose(List<String> sizes, String base, @Nullable String wanted) {
        if (wanted == null) {
            return base;
        }
        return sizes.stream()
                .filter(size -> size.equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new PatternException("there is no size \"" + wanted + "\"; the file "
                        + (sizes.isEmpty() ? "holds one size only" : "has " + String.join(", ", sizes))));
    }

    public static Traced unsized(List<Tracing> pieces, @Nullable String wanted) {
        return new Traced(List.of(), choose(List.of(), "", wanted), pieces);
    }

    public static void limit(int pieces) {
        if (pieces > MAX_PIECES) {
            throw new PatternException("the file has more than " + MAX_PIECES + " pieces in one size");
        }
    }

    public Drawing finish(String name, double allowance, List<String> warnings) {
        if (pieces.isEmpty()) {
            throw new PatternException(
                    "found no piece: no line in the file encloses as much as 8 cm²; if it is drawn too small, give its units with --pattern-units");
        }
        limit(pieces.size());
        // A quantity of 0 sets a piece aside, unless all have it: then nobody filled it in.
        if (pieces.stream().allMatch(piece -> piece.quantity == 0)) {
            pieces.forEach(piece -> piece.quantity = PieceText.quantityIn(piece.label));
        }
        List<DrawnPiece> whole = new ArrayList<>();
        for (Tracing piece : pieces) {
            piece.name = piece.name.isBlank() ? "piece " + (whole.size() + 1) : piece.name.replaceAll("\\p{Cc}", " ");
            whole.add(piece.finish(allowance, warnings));
        }
        return new Drawing(name, sizes, size, List.copyOf(whole), List.copyOf(warnings));
    }
}
