package org.toile.patterns.pdf.tiles;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.toile.patterns.pdf.content.Line;
import org.toile.patterns.pdf.content.Text;

/**
 * Pages taped together, in metres with y up, without their frames and numbers.
 *
 * @param order the pages row by row, with 0 for a gap
 * @param cutEnds how many ends of lines the edges of tiles had cut
 * @param breaks those of them that no tile continues
 * @param notes what was guessed, in sentences for the user
 */
public record Sheet(
        List<Line> lines,
        List<Text> texts,
        List<Leaf> leaves,
        List<Integer> order,
        int columns,
        int cutEnds,
        List<Break> breaks,
        List<String> notes) {

    /** Where a page lies. */
    public record Leaf(int page, Envelope bounds) {}

    /** Where on the sheet a line leaves a page for nowhere. */
    public record Break(int page, double x, double y) {}

    public List<Integer> pages() {
        return leaves.stream().map(Leaf::page).sorted().toList();
    }
}
