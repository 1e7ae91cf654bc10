package org.toile.patterns.print;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toile.patterns.PatternException;

/**
 * How a pattern is written for cutting. Allowances are in metres, from 0 to 0.2.
 *
 * @param paper of a PDF
 * @param allowance added to every edge that has no other
 * @param hemAllowance added to the hems that have no depth of their own; null to treat them as seams
 * @param edges allowances that override all others
 * @param wholePieces draws every piece whole and by itself, where a half or one of a pair would do
 */
public record PrintOptions(
        Paper paper, double allowance, @Nullable Double hemAllowance, List<EdgeAllowance> edges, boolean wholePieces) {
    public static final PrintOptions DEFAULT = new PrintOptions(Paper.A4, 0, null, List.of(), false);

    /** The allowance of one edge, which goes by its name or by its number from 0. */
    public record EdgeAllowance(String piece, String edge, double allowance) {
        public EdgeAllowance {
            check(allowance);
        }
    }

    public PrintOptions {
        edges = List.copyOf(edges);
        check(allowance);
        check(hemAllowance == null ? 0 : hemAllowance);
    }

    /** Whether anything is asked for. If not, even a hem with a depth is left at its finished edge. */
    boolean addsAllowance() {
        return allowance > 0 || hemAllowance != null || !edges.isEmpty();
    }

    private static void check(double allowance) {
        if (!(allowance >= 0 && allowance <= 0.2)) {
            throw new PatternException("an allowance must be from 0 to 200 mm");
        }
    }
}
