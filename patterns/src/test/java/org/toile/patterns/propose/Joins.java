package org.toile.patterns.propose;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toile.patterns.Hints;
import org.toile.patterns.Pattern;
import org.toile.patterns.PatternFiles;
import org.toile.patterns.Piece;
import org.toile.patterns.ReadOptions;
import org.toile.patterns.Seam;
import org.toile.patterns.drawing.Exports;

/** Which pieces a pattern's seams join. */
final class Joins {
    private Joins() {}

    static Pattern real(String file) {
        return PatternFiles.read(Exports.path("real/" + file));
    }

    static Pattern real(String file, Hints hints) {
        return PatternFiles.read(Exports.path("real/" + file), ReadOptions.DEFAULT.withHints(hints));
    }

    /** Worn or not. */
    static Piece piece(Pattern pattern, String name) {
        return pattern.allPieces().stream()
                .filter(piece -> piece.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name));
    }

    /** What is missing and what is added come to under 3% of the length sewn. */
    static void assertJoinsAlike(Pattern expected, Pattern actual) {
        Map<String, Double> want = joins(expected);
        Map<String, Double> wrong = joins(actual);
        want.forEach((pair, length) -> wrong.merge(pair, -length, Double::sum));
        double total = want.values().stream().mapToDouble(Math::abs).sum();
        assertEquals(0, wrong.values().stream().mapToDouble(Math::abs).sum(), 0.03 * total, wrong::toString);
    }

    /** Metres of seam between each two pieces. */
    static Map<String, Double> joins(Pattern pattern) {
        Map<String, Double> joins = new TreeMap<>();
        for (Seam seam : pattern.seams()) {
            double length = Math.min(pattern.length(seam.a()), pattern.length(seam.b()));
            for (double share = 0.025; share < 1; share += 0.05) {
                String pair = Stream.of(pieceAt(pattern, seam.a(), share), pieceAt(pattern, seam.b(), share))
                        .sorted()
                        .collect(Collectors.joining(" + "));
                joins.merge(pair, length / 20, Double::sum);
            }
        }
        return joins;
    }

    private static String pieceAt(Pattern pattern, List<Seam.Part> side, double share) {
        double left = share * pattern.length(side);
        int index = 0;
        while ((left -= pattern.trace(side.get(index)).length()) > 0) {
            index++;
        }
        return pattern.pieces().get(side.get(index).piece()).name();
    }
}
