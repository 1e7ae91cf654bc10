package org.toile.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toile.app.files.Json;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;
import org.toile.patterns.making.Seams;

/**
 * A seam whose longer side is eased or gathered onto the shorter. What pleats take up is not counted.
 *
 * @param index among the pattern's seams
 * @param piecesA the names of the pieces along side a
 * @param lengthA m
 */
public record UnequalSeam(int index, String piecesA, double lengthA, String piecesB, double lengthB) {
    /** Less than this is within the accuracy of cutting, m. */
    private static final double TOLERANCE = 0.002;

    public static List<UnequalSeam> in(Pattern pattern) {
        List<UnequalSeam> found = new ArrayList<>();
        List<Seam> seams = Seams.takenUp(pattern);
        for (int index = 0; index < seams.size(); index++) {
            Seam seam = seams.get(index);
            double a = pattern.length(seam.a()), b = pattern.length(seam.b());
            if (Math.abs(a - b) > TOLERANCE) {
                found.add(new UnequalSeam(index, names(pattern, seam.a()), a, names(pattern, seam.b()), b));
            }
        }
        return found;
    }

    Json json() {
        return new Json()
                .with("seam", index)
                .with("a", piecesA)
                .with("a_cm", 100 * lengthA, 2)
                .with("b", piecesB)
                .with("b_cm", 100 * lengthB, 2)
                .with("difference_cm", 100 * Math.abs(lengthA - lengthB), 2);
    }

    static String names(Pattern pattern, List<Seam.Part> side) {
        return side.stream()
                .map(part -> pattern.pieces().get(part.piece()).name())
                .distinct()
                .collect(Collectors.joining(" + "));
    }
}
