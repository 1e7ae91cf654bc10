package org.toile.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.toile.app.files.Json;
import org.toile.patterns.Pattern;
import org.toile.patterns.Seam;

/**
 * A seam that Toile guessed, and how sure it is.
 *
 * @param index among the pattern's seams
 * @param piecesA the names of the pieces along side a
 */
record ProposedSeam(int index, String piecesA, String piecesB, Seam seam) {
    static List<ProposedSeam> in(Pattern pattern) {
        List<ProposedSeam> found = new ArrayList<>();
        for (int index = 0; index < pattern.seams().size(); index++) {
            Seam seam = pattern.seams().get(index);
            if (seam.proposed()) {
                found.add(new ProposedSeam(
                        index, UnequalSeam.names(pattern, seam.a()), UnequalSeam.names(pattern, seam.b()), seam));
            }
        }
        return found;
    }

    /** The least sure first. */
    static List<ProposedSeam> doubtfulIn(Pattern pattern) {
        return in(pattern).stream()
                .filter(proposed -> proposed.seam.isDoubtful())
                .sorted(Comparator.comparingDouble(proposed -> proposed.seam.confidence()))
                .toList();
    }

    static Lines addTable(Lines lines, Pattern pattern) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("proposed seam", "of", "sewn to", "confidence", ""));
        for (ProposedSeam proposed : in(pattern)) {
            rows.add(List.of(
                    Integer.toString(proposed.index),
                    proposed.piecesA,
                    proposed.piecesB,
                    Lines.decimal(proposed.seam.confidence(), 2),
                    proposed.seam.isDoubtful() ? "doubtful" : ""));
        }
        return rows.size() > 1 ? lines.add("").table(rows) : lines;
    }

    Json json() {
        return new Json()
                .with("seam", index)
                .with("a", piecesA)
                .with("b", piecesB)
                .with("confidence", seam.confidence(), 3);
    }

    String sentence() {
        return "seam " + index + ", " + piecesA + " to " + piecesB + ": confidence "
                + Lines.decimal(seam.confidence(), 2);
    }
}
